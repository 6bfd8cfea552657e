using System;
using System.Collections.Generic;
using System.Linq;

namespace UnityEngine
{
    [AttributeUsage(AttributeTargets.Class)]
    public sealed partial class AddComponentMenu : Attribute
    {
        public AddComponentMenu(string menuName)
        {
        }
    }

    public sealed partial class CreateAssetMenuAttribute
    {
        public string fileName { get; set; }
    }

    public sealed partial class Animation : Behaviour
    {
    }

    public sealed partial class GameObject
    {
        public GameObject()
        {
        }

        public GameObject(string name) => this.name = name;

        public bool activeInHierarchy => activeSelf && transform.parent?.gameObject.activeInHierarchy != false;

        public void GetComponents<T>(List<T> results)
        {
            results.Clear();
            results.AddRange(Components.Cast<object>().Where(part => part is null or T).Cast<T>());
        }
    }

    public partial class Transform
    {
        private readonly List<Transform> _children = new List<Transform>();
        private Transform _parent;

        public Vector3 localPosition { get; set; }

        public Quaternion localRotation { get; set; } = new Quaternion { w = 1 };

        public Vector3 localScale { get; set; } = new Vector3(1, 1, 1);

        public int childCount => Living(_children).Count;

        /// <summary>The objects that were given no parent, in order.</summary>
        internal static List<Transform> Roots { get; } = new List<Transform>();

        private List<Transform> Siblings => Living(parent?._children ?? Roots);

        public Transform GetChild(int index) => Living(_children)[index];

        public int GetSiblingIndex() => Siblings.IndexOf(this);

        public void SetSiblingIndex(int index)
        {
            Siblings.Remove(this);
            Siblings.Insert(index, this);
        }

        /// <summary>The local pose always stays.</summary>
        public void SetParent(Transform parent, bool worldPositionStays)
        {
            Siblings.Remove(this);
            _parent = parent;
            Siblings.Add(this);
        }

        private static List<Transform> Living(List<Transform> all)
        {
            all.RemoveAll(item => item.gameObject.IsDestroyed);
            return all;
        }
    }
}
