using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
using UnityEngine.SceneManagement;
using Numerics = System.Numerics;

namespace Tenon.Editors
{
    /// <summary>A scene as <see cref="HeaderRemoval"/> sees it.</summary>
    internal sealed class BuiltScene
    {
        private readonly GameObject[] _roots;
        private Dictionary<Object, string>? _users;

        public BuiltScene(Scene scene) => _roots = scene.GetRootGameObjects();

        public bool HasHeaders => _roots.Any(root => root.GetComponentsInChildren<HierarchyHeader>(includeInactive: true).Length > 0);

        public IEnumerable<ISceneObject> Roots => _roots.Select(root => new Item(this, root));

        private static IEnumerable<GameObject> ChildrenOf(GameObject item) =>
            Enumerable.Range(0, item.transform.childCount).Select(index => item.transform.GetChild(index).gameObject);

        // Going through a mesh's numbers or a text's characters would take long, and managed references can form a loop.
        private static IEnumerable<Object> ReferencesOf(Component component)
        {
            using var serialized = new SerializedObject(component);
            var (property, seen) = (serialized.GetIterator(), new HashSet<long>());
            for (var enters = true; property.Next(enters);)
            {
                var kind = property.propertyType;
                if (kind == SerializedPropertyType.ObjectReference && property.objectReferenceValue is var target && target != null)
                    yield return target;
                enters = kind == SerializedPropertyType.ManagedReference ? seen.Add(property.managedReferenceId)
                    : kind == SerializedPropertyType.Generic && (!property.isArray || (property.arraySize > 0
                        && property.GetArrayElementAtIndex(0).propertyType is SerializedPropertyType.Generic
                            or SerializedPropertyType.ObjectReference or SerializedPropertyType.ManagedReference));
            }
        }

        // This reads the whole scene, so it is done once, for the first header that could otherwise go.
        private string? UserOf(GameObject header)
        {
            if (_users == null)
            {
                _users = new Dictionary<Object, string>();
                System.Array.ForEach(_roots, NoteUses);
            }

            return _users.GetValueOrDefault(header);
        }

        private void NoteUses(GameObject item)
        {
            if (new Item(this, item).IsEditorOnly)
                return;
            foreach (var target in item.GetComponents<Component>().Where(part => part != null && part is not Transform)
                .SelectMany(ReferencesOf))
            {
                if ((target is Component part ? part.gameObject : target) is GameObject whole && whole != item)
                    _users!.TryAdd(whole, item.name);
            }

            foreach (var child in ChildrenOf(item))
                NoteUses(child);
        }

        private sealed class Item : ISceneObject
        {
            private readonly BuiltScene _scene;
            private readonly GameObject _item;

            public Item(BuiltScene scene, GameObject item) => (_scene, _item) = (scene, item);

            public string Name => _item.name;

            public HeaderWish Wish => HierarchyLook.HeaderOn(_item)?.inBuilds switch
            {
                null => HeaderWish.NoHeader,
                HierarchyHeader.Fate.Remove => HeaderWish.Remove,
                HierarchyHeader.Fate.Keep => HeaderWish.Keep,
                _ => HeaderWish.AsTheProject,
            };

            public IReadOnlyList<ISceneObject> Children => ChildrenOf(_item).Select(child => new Item(_scene, child)).ToArray();

            public bool IsEditorOnly => _item.CompareTag("EditorOnly");

            public bool IsRectangle => _item.transform.GetType() != typeof(Transform);

            public bool IsAnimated => _item.TryGetComponent(typeof(Animator), out _) || _item.TryGetComponent(typeof(Animation), out _);

            // A component whose script is missing is null, and counts.
            public bool HasOtherComponents => _item.GetComponents<Component>().Any(part => part is not (Transform or HierarchyHeader));

            public string? User => _scene.UserOf(_item);

            public bool IsActive
            {
                get => _item.activeSelf;
                set => _item.SetActive(value);
            }

            public LocalPose Pose
            {
                get
                {
                    var (at, turn, size) = (_item.transform.localPosition, _item.transform.localRotation, _item.transform.localScale);
                    return new LocalPose(new Numerics.Vector3(at.x, at.y, at.z), new Numerics.Quaternion(turn.x, turn.y, turn.z, turn.w),
                        new Numerics.Vector3(size.x, size.y, size.z));
                }

                set
                {
                    var (at, turn, size) = (value.Position, value.Rotation, value.Scale);
                    _item.transform.localPosition = new Vector3(at.X, at.Y, at.Z);
                    _item.transform.localRotation = new Quaternion { x = turn.X, y = turn.Y, z = turn.Z, w = turn.W };
                    _item.transform.localScale = new Vector3(size.X, size.Y, size.Z);
                }
            }

            public void Unpack()
            {
                if (PrefabUtility.GetOutermostPrefabInstanceRoot(_item) is var root && root != null)
                    PrefabUtility.UnpackPrefabInstance(root, PrefabUnpackMode.Completely, InteractionMode.AutomatedAction);
            }

            public void MoveBefore(ISceneObject other)
            {
                var next = ((Item)other)._item.transform;
                _item.transform.SetParent(next.parent, worldPositionStays: false);
                _item.transform.SetSiblingIndex(next.GetSiblingIndex());
            }

            public void Destroy() => Object.DestroyImmediate(_item);
        }
    }
}
