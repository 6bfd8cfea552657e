using System;
using System.Collections.Generic;
using System.Linq;

namespace UnityEngine
{
    public enum RuntimeInitializeLoadType { AfterSceneLoad = 0, SubsystemRegistration = 4 }

    [AttributeUsage(AttributeTargets.Method)]
    public partial class RuntimeInitializeOnLoadMethodAttribute : Attribute
    {
        public RuntimeInitializeOnLoadMethodAttribute(RuntimeInitializeLoadType loadType)
        {
        }
    }

    [AttributeUsage(AttributeTargets.Class)]
    public partial class DefaultExecutionOrder : Attribute
    {
        public DefaultExecutionOrder(int order)
        {
        }
    }

    [AttributeUsage(AttributeTargets.Class, Inherited = false)]
    public sealed partial class DisallowMultipleComponent : Attribute
    {
    }

    public partial class Transform : Component
    {
        public Vector3 position { get; set; }
    }

    public sealed partial class GameObject
    {
        public Transform transform => TryGetComponent(typeof(Transform), out var found) ? (Transform)found : AddComponent<Transform>();

        public bool TryGetComponent(Type type, out Component component)
        {
            foreach (var candidate in Components)
            {
                if (type.IsInstanceOfType(component = candidate) && !candidate.IsDestroyed)
                    return true;
            }

            component = null;
            return false;
        }
    }

    public partial struct Vector3
    {
        public static float Distance(Vector3 a, Vector3 b) =>
            System.Numerics.Vector3.Distance(new System.Numerics.Vector3(a.x, a.y, a.z), new System.Numerics.Vector3(b.x, b.y, b.z));
    }

    public partial class Debug
    {
        public static void LogError(object message, Object context) => LogError(message);

        public static void LogException(Exception exception, Object context) => LogException(exception);
    }

    public sealed partial class Resources
    {
        internal static List<Object> Loaded { get; } = new List<Object>();

        public static T[] FindObjectsOfTypeAll<T>()
            where T : Object => Loaded.OfType<T>().ToArray();
    }
}
