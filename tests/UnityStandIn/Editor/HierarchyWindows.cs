using System;
using System.Collections.Generic;
using UnityEngine;
using Object = UnityEngine.Object;

namespace UnityEditor
{
    public enum PrefabUnpackMode { OutermostRoot = 0, Completely = 1 }

    public sealed partial class EditorApplication
    {
#if UNITY_6000_4_OR_NEWER
        public static HierarchyWindowItemByEntityIdCallback hierarchyWindowItemByEntityIdOnGUI;

        public delegate void HierarchyWindowItemByEntityIdCallback(EntityId entityId, Rect selectionRect);
#else
        public static HierarchyWindowItemCallback hierarchyWindowItemOnGUI;

        public delegate void HierarchyWindowItemCallback(int instanceID, Rect selectionRect);
#endif

        public static double timeSinceStartup { get; internal set; }

        public static void RepaintHierarchyWindow()
        {
        }
    }

    public partial class EditorUtility
    {
        public static int GetObjectEnabled(Object target) => target is Behaviour behaviour ? behaviour.enabled ? 1 : 0 : -1;
    }

    public sealed partial class EditorGUI
    {
        public static void DrawRect(Rect rect, Color color) => GUI.Painted.Add(("box", rect, color));
    }

    public sealed partial class EditorGUIUtility
    {
        private static readonly Dictionary<string, Texture2D> Textures = new Dictionary<string, Texture2D>();

        public static bool isProSkin => true;

        public static Texture2D FindTexture(string name) =>
            Textures.TryGetValue(name, out var known) ? known : Textures[name] = new Texture2D { name = name };
    }

    public sealed partial class EditorStyles
    {
        public static GUIStyle boldLabel => null;
    }

    public sealed partial class GameObjectUtility
    {
        public static void SetParentAndAlign(GameObject child, GameObject parent) => child.transform.SetParent(parent.transform, false);
    }

    public sealed partial class PrefabUtility
    {
        /// <summary>The roots of prefab instances.</summary>
        internal static List<GameObject> Instances { get; } = new List<GameObject>();

        public static GameObject GetOutermostPrefabInstanceRoot(Object componentOrGameObject) =>
            componentOrGameObject is not GameObject item ? null
            : GetOutermostPrefabInstanceRoot(item.transform.parent?.gameObject) ?? Instances.Find(root => root == item);

        public static void UnpackPrefabInstance(GameObject instanceRoot, PrefabUnpackMode unpackMode, InteractionMode action)
        {
            if (!Instances.Remove(instanceRoot))
                throw new ArgumentException("This is no prefab instance.");
        }
    }
}

namespace UnityEditor.Build
{
    public interface IProcessSceneWithReport : IOrderedCallback
    {
        void OnProcessScene(UnityEngine.SceneManagement.Scene scene, Reporting.BuildReport report);
    }
}

namespace UnityEditor.SceneManagement
{
    public static partial class StageUtility
    {
        public static void PlaceGameObjectInCurrentStage(GameObject gameObject) => gameObject.transform.SetParent(null, false);
    }
}

#if UNITY_6000_5_OR_NEWER
namespace Unity.Hierarchy
{
    public readonly partial struct HierarchyNode
    {
    }

    public abstract partial class HierarchyNodeTypeHandler
    {
    }

    public sealed partial class HierarchyView : UnityEngine.UIElements.VisualElement
    {
    }

    public sealed partial class HierarchyViewItem : UnityEngine.UIElements.VisualElement
    {
        internal HierarchyViewItem()
        {
        }

        public ref readonly HierarchyNode Node => throw new NotSupportedException();

        public HierarchyNodeTypeHandler Handler => null;

        public UnityEngine.UIElements.Label Name => null;

        public UnityEngine.UIElements.VisualElement RightCustomContainer => null;
    }
}

namespace Unity.Hierarchy.Editor
{
    public sealed partial class HierarchyGameObjectHandler : HierarchyNodeTypeHandler
    {
        private HierarchyGameObjectHandler()
        {
        }

        public GameObject GetGameObject(in HierarchyNode node) => null;
    }

    public sealed partial class HierarchyWindow : UnityEditor.EditorWindow
    {
        public delegate void BindViewItemEventHandler(HierarchyWindow window, HierarchyView view, HierarchyViewItem item);

        public delegate void UnbindViewItemEventHandler(HierarchyWindow window, HierarchyView view, HierarchyViewItem item);

        public static event BindViewItemEventHandler BindViewItem { add { } remove { } }

        public static event UnbindViewItemEventHandler UnbindViewItem { add { } remove { } }
    }
}
#endif
