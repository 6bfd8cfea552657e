using System;
using System.Collections.Generic;
using System.Linq;

namespace UnityEngine
{
    public partial class Object
    {
        private static int s_lastId;

        [ThreadStatic]
        private static bool s_isLoading;

        private string _name;

        public string name { get => Ask(_name); set => _name = value; }

        /// <summary>Set while a test plays Unity's loading thread, on which asking the engine about an object throws.</summary>
        internal static bool IsLoading { get => s_isLoading; set => s_isLoading = value; }

        internal int Id { get; set; } = System.Threading.Interlocked.Increment(ref s_lastId);

        internal bool IsDestroyed { get; set; }

        internal bool IsDirty { get; set; }

        public static implicit operator bool(Object exists) => exists != null;

        public static bool operator ==(Object x, Object y) =>
            x is null ? y is null || Ask(y.IsDestroyed) : y is null ? Ask(x.IsDestroyed) : x.Id == y.Id;

        public static bool operator !=(Object x, Object y) => !(x == y);

        public override bool Equals(object other) => Ask(other is null or Object) && this == other as Object;

        public override int GetHashCode() => Id;

        public override string ToString() => name;

        public static void DestroyImmediate(Object obj) => obj.IsDestroyed = true;

#if UNITY_6000_5_OR_NEWER
        [Obsolete("Use GetEntityId.", true)]
#elif UNITY_6000_4_OR_NEWER
        [Obsolete("Use GetEntityId.")]
#endif
        public int GetInstanceID() => Ask(Id);

        private static T Ask<T>(T answer) => s_isLoading ? throw new InvalidOperationException("Only the main thread may ask.") : answer;
    }

    public partial class ScriptableObject : Object
    {
        public static T CreateInstance<T>()
            where T : ScriptableObject => Activator.CreateInstance<T>();
    }

    public sealed partial class GameObject : Object
    {
        public string tag { get; set; }

        internal List<Component> Components { get; } = new List<Component>();

        public static GameObject FindWithTag(string tag) => null;

        public T AddComponent<T>()
            where T : Component
        {
            Components.Add(Activator.CreateInstance<T>());
            Components.Last().gameObject = this;
            return (T)Components.Last();
        }

        public T GetComponent<T>() => GetComponents<T>().FirstOrDefault();

        public T[] GetComponents<T>() => Components.OfType<T>().ToArray();

        public T[] GetComponentsInChildren<T>(bool includeInactive) => GetComponents<T>();

        public bool CompareTag(string tag) => this.tag == tag;
    }

    public partial class Component : Object
    {
        public GameObject gameObject { get; internal set; }

        public string tag { get; set; }

        public bool CompareTag(string tag) => this.tag == tag;
    }

    public partial class Behaviour : Component
    {
        public bool enabled { get; set; }
    }

    public partial class MonoBehaviour : Behaviour
    {
    }

    public partial class Texture : Object
    {
    }

    public sealed partial class Texture2D : Texture
    {
    }

    public partial class Renderer : Component
    {
        public Material sharedMaterial { get; set; }
    }

    public enum FocusType { Keyboard = 1, Passive = 2 }

    public partial class GUIContent
    {
        public GUIContent(string text) => this.text = text;

        public string text { get; set; }
    }
}
