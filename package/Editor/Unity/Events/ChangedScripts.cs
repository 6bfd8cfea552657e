using System.Collections.Generic;
using System.Linq;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Reads from Unity's stream of undoable changes which components and assets may hold other values now.</summary>
    internal static class ChangedScripts
    {
        public static IEnumerable<Object> In(ref ObjectChangeEventStream stream)
        {
            var found = new List<Object>();
            for (var i = 0; i < stream.length; i++)
            {
                var changed = ObjectAt(ref stream, i);
                if (changed == null)
                    continue;
                if (changed is MonoBehaviour or ScriptableObject)
                    found.Add(changed);
                else if (changed is GameObject holder && stream.GetEventType(i) != ObjectChangeKind.ChangeGameObjectOrComponentProperties)
                    found.AddRange(holder.GetComponentsInChildren<MonoBehaviour>(true).Where(script => script != null));
            }

            return found.Distinct();
        }

        private static Object? ObjectAt(ref ObjectChangeEventStream stream, int index)
        {
            var kind = stream.GetEventType(index);
            var (part, asset) = (default(ChangeGameObjectOrComponentPropertiesEventArgs), default(ChangeAssetObjectPropertiesEventArgs));
            var (whole, tree) = (default(ChangeGameObjectStructureEventArgs), default(ChangeGameObjectStructureHierarchyEventArgs));
            if (kind == ObjectChangeKind.ChangeGameObjectOrComponentProperties)
                stream.GetChangeGameObjectOrComponentPropertiesEvent(index, out part);
            else if (kind == ObjectChangeKind.ChangeAssetObjectProperties)
                stream.GetChangeAssetObjectPropertiesEvent(index, out asset);
            else if (kind == ObjectChangeKind.ChangeGameObjectStructure)
                stream.GetChangeGameObjectStructureEvent(index, out whole);
            else if (kind == ObjectChangeKind.ChangeGameObjectStructureHierarchy)
                stream.GetChangeGameObjectStructureHierarchyEvent(index, out tree);
#if UNITY_6000_4_OR_NEWER
            var ids = new[] { part.entityId, asset.entityId, whole.entityId, tree.entityId };
#else
            var ids = new[] { part.instanceId, asset.instanceId, whole.instanceId, tree.instanceId };
#endif

            // The others are unset, and lead to no object.
            return ids.Select(id => ObjectIds.Find(id)).FirstOrDefault(item => item != null);
        }
    }
}
