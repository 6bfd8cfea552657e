using UnityEditor;
using UnityEngine;
#if UNITY_6000_5_OR_NEWER
using Unity.Hierarchy.Editor;
#endif

namespace Tenon.Editors
{
    /// <summary>Hands the rows of the Hierarchy window to Tenon, in the way of each version of Unity.</summary>
    internal static class HierarchyHooks
    {
        [InitializeOnLoadMethod]
        public static void Install()
        {
            if (EditorProject.IsUnattended)
                return;
#if UNITY_6000_4_OR_NEWER
            EditorApplication.hierarchyWindowItemByEntityIdOnGUI += (id, row) => ClassicRow.Draw(ObjectIds.Find(id) as GameObject, row);
#else
            EditorApplication.hierarchyWindowItemOnGUI += (id, row) => ClassicRow.Draw(ObjectIds.Find(id) as GameObject, row);
#endif
#if UNITY_6000_5_OR_NEWER
            // The window of UI Toolkit, which a user may have in place of the classic one.
            HierarchyWindow.BindViewItem += (_, _, row) => RowDecoration.Bind(row, row.Name, row.RightCustomContainer,
                (row.Handler as HierarchyGameObjectHandler)?.GetGameObject(in row.Node));
            HierarchyWindow.UnbindViewItem += (_, _, row) => RowDecoration.Bind(row, row.Name, row.RightCustomContainer, null);
#endif
        }
    }
}
