using System.Collections.Generic;
using Tenon.Model.Project;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>What the rows of both of Unity's Hierarchy windows show and do.</summary>
    internal static class HierarchyLook
    {
        /// <summary>How strongly something is drawn that is switched off.</summary>
        public const float Dimmed = 0.4f;

        private const double SecondsBetweenReads = 1;

        private static readonly List<Component> Parts = new List<Component>();
        private static readonly List<(Texture Icon, bool IsLit)> Icons = new List<(Texture, bool)>();

        private static HierarchySettings s_settings = HierarchySettings.Default;
        private static double s_nextRead;

        /// <summary>The last settings that could be read. The file is no asset, so Unity does not say when it changes.</summary>
        public static HierarchySettings Settings
        {
            get
            {
                if (EditorApplication.timeSinceStartup >= s_nextRead)
                    ReadSettings();
                return s_settings;
            }
        }

        public static void ReadSettings()
        {
            s_nextRead = EditorApplication.timeSinceStartup + SecondsBetweenReads;
            try
            {
                s_settings = TenonSettings.Read(EditorProject.Root).Hierarchy;
            }
            catch (TenonException)
            {
                // The settings page and a build say what is wrong. A row would say it in every repaint.
            }
        }

        public static HierarchyHeader? HeaderOn(GameObject item) =>
            item.TryGetComponent(typeof(HierarchyHeader), out var header) ? (HierarchyHeader)header : null;

        public static bool HasToggle(GameObject item, HierarchyHeader? header) =>
            Settings.HasToggles && header?.look != HierarchyHeader.Kind.Separator && (item.hideFlags & HideFlags.NotEditable) == 0;

        /// <summary>The icons of an object's components, in a list that the next call fills anew.</summary>
        public static List<(Texture Icon, bool IsLit)> IconsOf(GameObject item, int room)
        {
            Icons.Clear();
            item.GetComponents(Parts);
            foreach (var part in Parts)
            {
                // A component whose script is missing is null.
                if (part != null && (part is Transform || (part.hideFlags & HideFlags.HideInInspector) != 0))
                    continue;
                var icon = part == null ? EditorGUIUtility.FindTexture("console.warnicon.sml") : AssetPreview.GetMiniThumbnail(part);
                if (icon != null)
                    HierarchyRows.Add(Icons, icon, part == null || EditorUtility.GetObjectEnabled(part) != 0, room);
            }

            Parts.Clear();
            return Icons;
        }

        /// <summary>Switches an object, and with a selected one the whole selection, as one step to undo.</summary>
        public static void SetActive(GameObject item, bool isActive)
        {
            var selected = System.Array.FindAll(Selection.gameObjects,
                other => !EditorUtility.IsPersistent(other) && (other.hideFlags & HideFlags.NotEditable) == 0);
            var items = System.Array.IndexOf(selected, item) >= 0 ? selected : new[] { item };
            Undo.RecordObjects(System.Array.ConvertAll(items, other => (Object)other), isActive ? "Activate" : "Deactivate");
            foreach (var other in items)
            {
                other.SetActive(isActive);
                PrefabUtility.RecordPrefabInstancePropertyModifications(other);
            }
        }
    }
}
