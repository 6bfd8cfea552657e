using System;

namespace UnityEngine
{
    public class Object
    {
        public string name { get; set; }

        public static void DestroyImmediate(Object obj)
        {
        }

#if UNITY_6000_5_OR_NEWER
        [Obsolete("Use GetEntityId.", true)]
#elif UNITY_6000_4_OR_NEWER
        [Obsolete("Use GetEntityId.")]
#endif
        public int GetInstanceID() => GetHashCode();
    }

    public class ScriptableObject : Object
    {
        public static T CreateInstance<T>()
            where T : ScriptableObject => Activator.CreateInstance<T>();
    }

    public sealed class GameObject : Object
    {
        public string tag { get; set; }

        public static GameObject FindWithTag(string tag) => null;

        public bool CompareTag(string tag) => this.tag == tag;
    }

    public class Component : Object
    {
        public string tag { get; set; }

        public bool CompareTag(string tag) => this.tag == tag;
    }

    public class Behaviour : Component
    {
    }

    public class MonoBehaviour : Behaviour
    {
    }

    public class Texture : Object
    {
    }

    [AttributeUsage(AttributeTargets.Field)]
    public sealed class SerializeField : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Field)]
    public sealed class SerializeReference : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Class)]
    public sealed class CreateAssetMenuAttribute : Attribute
    {
        public string menuName { get; set; }
    }
}
