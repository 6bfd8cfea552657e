using System.Collections.Generic;
using UnityEngine;

namespace UnityEditor
{
    public partial class EditorUtility
    {
        internal static Dictionary<int, Object> ObjectsById { get; } = new Dictionary<int, Object>();

#if UNITY_6000_3_OR_NEWER
        public static Object EntityIdToObject(EntityId entityId) => null;
#else
        public static Object InstanceIDToObject(int instanceID) => ObjectsById.GetValueOrDefault(instanceID);
#endif
    }

    public partial class MonoScript : Object
    {
        /// <summary>Only a class that is not nested counts as having a file of its own.</summary>
        public static MonoScript FromScriptableObject(ScriptableObject scriptableObject) =>
            scriptableObject.GetType().IsNested ? null : new MonoScript();
    }
}
