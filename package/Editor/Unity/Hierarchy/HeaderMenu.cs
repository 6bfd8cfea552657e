using UnityEditor;
using UnityEditor.SceneManagement;
using UnityEngine;

namespace Tenon.Editors
{
    internal static class HeaderMenu
    {
        /// <summary>Unity shows entries of this priority in the Hierarchy's own menus too.</summary>
        private const int Priority = 10;

        [MenuItem("GameObject/Tenon/Header", false, Priority)]
        public static void AddHeader(MenuCommand command) => Add(HierarchyHeader.Kind.Header, command.context as GameObject);

        [MenuItem("GameObject/Tenon/Separator", false, Priority)]
        public static void AddSeparator(MenuCommand command) => Add(HierarchyHeader.Kind.Separator, command.context as GameObject);

        private static void Add(HierarchyHeader.Kind look, GameObject? parent)
        {
            var item = new GameObject(look.ToString());
            item.AddComponent<HierarchyHeader>().look = look;
            StageUtility.PlaceGameObjectInCurrentStage(item);
            if (parent != null)
                GameObjectUtility.SetParentAndAlign(item, parent);
            Undo.RegisterCreatedObjectUndo(item, "Create " + item.name);
            Selection.activeObject = item;
        }
    }
}
