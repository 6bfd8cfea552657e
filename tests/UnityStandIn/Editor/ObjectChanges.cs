using UnityEngine;

namespace UnityEditor
{
    public enum ObjectChangeKind : ushort
    {
        None = 0,
        ChangeGameObjectStructureHierarchy = 3,
        ChangeGameObjectStructure = 4,
        ChangeGameObjectOrComponentProperties = 6,
        ChangeAssetObjectProperties = 10,
    }

    public static partial class ObjectChangeEvents
    {
        public delegate void ObjectChangeEventsHandler(ref ObjectChangeEventStream stream);

        public static event ObjectChangeEventsHandler changesPublished;

        internal static void Publish(ObjectChangeKind kind, Object changed)
        {
            EditorUtility.ObjectsById[changed.Id] = changed;
            var stream = new ObjectChangeEventStream { Kind = kind, Id = changed.Id };
            changesPublished?.Invoke(ref stream);
        }
    }

    /// <summary>It holds one change.</summary>
    public partial struct ObjectChangeEventStream
    {
        internal ObjectChangeKind Kind;
        internal int Id;

        public int length => 1;

        public ObjectChangeKind GetEventType(int eventIdx) => Kind;

        public void GetChangeGameObjectStructureHierarchyEvent(int eventIdx, out ChangeGameObjectStructureHierarchyEventArgs data) =>
            data = new ChangeGameObjectStructureHierarchyEventArgs { Id = Id };

        public void GetChangeGameObjectStructureEvent(int eventIdx, out ChangeGameObjectStructureEventArgs data) =>
            data = new ChangeGameObjectStructureEventArgs { Id = Id };

        public void GetChangeGameObjectOrComponentPropertiesEvent(int eventIdx, out ChangeGameObjectOrComponentPropertiesEventArgs data) =>
            data = new ChangeGameObjectOrComponentPropertiesEventArgs { Id = Id };

        public void GetChangeAssetObjectPropertiesEvent(int eventIdx, out ChangeAssetObjectPropertiesEventArgs data) =>
            data = new ChangeAssetObjectPropertiesEventArgs { Id = Id };
    }

    public partial struct ChangeGameObjectStructureHierarchyEventArgs
    {
        internal int Id;
#if UNITY_6000_4_OR_NEWER
        public EntityId entityId => default;
#else
        public int instanceId => Id;
#endif
    }

    public partial struct ChangeGameObjectStructureEventArgs
    {
        internal int Id;
#if UNITY_6000_4_OR_NEWER
        public EntityId entityId => default;
#else
        public int instanceId => Id;
#endif
    }

    public partial struct ChangeGameObjectOrComponentPropertiesEventArgs
    {
        internal int Id;
#if UNITY_6000_4_OR_NEWER
        public EntityId entityId => default;
#else
        public int instanceId => Id;
#endif
    }

    public partial struct ChangeAssetObjectPropertiesEventArgs
    {
        internal int Id;
#if UNITY_6000_4_OR_NEWER
        public EntityId entityId => default;
#else
        public int instanceId => Id;
#endif
    }
}
