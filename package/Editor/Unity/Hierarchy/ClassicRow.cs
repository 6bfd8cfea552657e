using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Draws over a row of the Hierarchy window of IMGUI, after Unity has drawn it.</summary>
    internal static class ClassicRow
    {
        private const float Cell = HierarchyRows.CellWidth;

        private static readonly GUIContent Measured = new GUIContent("");

        /// <param name="item">Null in the row of a scene.</param>
        /// <param name="row">From the object's icon to the arrow of a prefab.</param>
        public static void Draw(GameObject? item, Rect row)
        {
            if (item == null)
                return;
            var header = HierarchyLook.HeaderOn(item);
            var hasToggle = HierarchyLook.HasToggle(item, header);
            var right = row.x + row.width - (hasToggle ? Cell : 0);
            if (Event.current.type == EventType.Repaint)
            {
                var tint = GUI.color;
                if (header != null)
                    DrawHeader(item, header, row);
                else if (HierarchyLook.Settings.HasIcons)
                    DrawIcons(item, row, right, hasToggle);
                GUI.color = tint;
            }

            if (hasToggle && GUI.Toggle(new Rect(right, row.y, Cell, row.height), item.activeSelf, "") != item.activeSelf)
                HierarchyLook.SetActive(item, !item.activeSelf);
        }

        // Unity's own icon and name are under it, so the ground is opaque and has to show the selection itself.
        private static void DrawHeader(GameObject item, HierarchyHeader header, Rect row)
        {
            var (isLine, isDark) = (header.look == HierarchyHeader.Kind.Separator, EditorGUIUtility.isProSkin);
            var color = new Color(header.color.r, header.color.g, header.color.b, 1);
            var ground = Selection.Contains(item) ? isDark ? new Color(0.17f, 0.36f, 0.53f, 1) : new Color(0.23f, 0.45f, 0.69f, 1)
                : isLine ? Grey(isDark ? 0.22f : 0.78f, 1) : color;
            EditorGUI.DrawRect(row, ground);
            if (isLine)
            {
                EditorGUI.DrawRect(new Rect(row.x, row.y + row.height / 2, row.width, 1), color);
                return;
            }

            // The style's own text is white, and so takes any tint.
            var level = HierarchyRows.IsLight(ground.r, ground.g, ground.b) ? 0 : 1;
            GUI.color = Grey(level, item.activeInHierarchy ? 1 : HierarchyLook.Dimmed);
            GUI.Label(row, item.name, Styles.Title);
        }

        private static void DrawIcons(GameObject item, Rect row, float right, bool hasToggle)
        {
            Measured.text = item.name;
            var icons = HierarchyLook.IconsOf(item, HierarchyRows.RoomForIcons(row.width, Styles.Title.CalcSize(Measured).x, hasToggle));
            for (var i = 0; i < icons.Count; i++)
            {
                GUI.color = Grey(1, icons[i].IsLit && item.activeInHierarchy ? 1 : HierarchyLook.Dimmed);
                GUI.DrawTexture(new Rect(right - (icons.Count - i) * Cell, row.y, Cell, Cell), icons[i].Icon);
            }
        }

        private static Color Grey(float level, float alpha) => new Color(level, level, level, alpha);

        /// <summary>Unity's styles exist only while it draws.</summary>
        private static class Styles
        {
            private static GUIStyle? s_title;

            public static GUIStyle Title => s_title ??= new GUIStyle(EditorStyles.boldLabel)
            {
                alignment = TextAnchor.MiddleCenter,
                richText = false,
                normal = { textColor = Grey(1, 1) },
                hover = { textColor = Grey(1, 1) },
            };
        }
    }
}
