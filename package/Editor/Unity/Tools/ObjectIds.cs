using UnityEditor;
using UnityEngine;
#if UNITY_6000_3_OR_NEWER
using Id = UnityEngine.EntityId;
#else
using Id = System.Int32;
#endif

namespace Tenon.Editors
{
    /// <summary>Unity's ids of loaded objects, in the type of each version. Unlike a reference, an id keeps no asset in memory.</summary>
    internal static class ObjectIds
    {
#if UNITY_6000_3_OR_NEWER
        public static Id Active { get => Selection.activeEntityId; set => Selection.activeEntityId = value; }

        public static Id[] Selected { get => Selection.entityIds; set => Selection.entityIds = value; }

        public static Object? Find(Id id) => EditorUtility.EntityIdToObject(id);
#else
        public static Id Active { get => Selection.activeInstanceID; set => Selection.activeInstanceID = value; }

        public static Id[] Selected { get => Selection.instanceIDs; set => Selection.instanceIDs = value; }

        public static Object? Find(Id id) => EditorUtility.InstanceIDToObject(id);
#endif
    }
}
