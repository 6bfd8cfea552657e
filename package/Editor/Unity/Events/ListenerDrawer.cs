#if !TENON_NO_INSPECTOR && !TENON_NO_EVENT_DRAWER
using System;
using System.Collections.Generic;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEditorInternal;
using UnityEngine;
using UnityEngine.Events;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>
    /// Unity's drawer of events with the listeners below it, in every inspector. Unity's own is registered for the base of these
    /// classes, so the nearer one wins whatever the order of assemblies.
    /// </summary>
    [CustomPropertyDrawer(typeof(UnityEvent), true), CustomPropertyDrawer(typeof(UnityEvent<>), true)]
    [CustomPropertyDrawer(typeof(UnityEvent<,>), true), CustomPropertyDrawer(typeof(UnityEvent<,,>), true)]
    [CustomPropertyDrawer(typeof(UnityEvent<,,,>), true)]
    internal sealed class ListenerDrawer : UnityEventDrawer
    {
        private const float Indent = 15, TargetShare = 0.3f;

        /// <summary>By property path, since one drawer serves all rows of a list.</summary>
        private readonly Dictionary<string, bool> _open = new Dictionary<string, bool>();

        private static float Line => EditorGUIUtility.singleLineHeight + EditorGUIUtility.standardVerticalSpacing;

        public override VisualElement CreatePropertyGUI(SerializedProperty property) =>
            new VisualElement().With(base.CreatePropertyGUI(property), new ListenerFoldout(Finder(property)));

        public override float GetPropertyHeight(SerializedProperty property, GUIContent label) => base.GetPropertyHeight(property, label)
            + (ListenerFoldout.PanelOf(Finder(property)) is { } panel ? Line * (1 + (IsOpen(property) ? panel.Rows.Count : 0)) : 0);

        public override void OnGUI(Rect position, SerializedProperty property, GUIContent label)
        {
            var height = base.GetPropertyHeight(property, label);
            base.OnGUI(new Rect(position.x, position.y, position.width, height), property, label);
            if (ListenerFoldout.PanelOf(Finder(property)) is not { } panel)
                return;
            Rect At(int line, float from, float to) => new Rect(position.x + Indent + (position.width - Indent) * from,
                position.y + height + Line * line, (position.width - Indent) * (to - from), EditorGUIUtility.singleLineHeight);

            var wasOpen = IsOpen(property);
            _open[property.propertyPath] = EditorGUI.Foldout(At(0, 0, 1), wasOpen, panel.Title, toggleOnLabelClick: true);
            for (var i = 0; i < panel.Rows.Count && wasOpen; i++)
            {
                var (text, target) = panel.Rows[i];
                var name = ListenerFoldout.NameOf(target);
                EditorGUI.LabelField(At(i + 1, 0, name == null ? 1 : 1 - TargetShare), text);
                if (name != null && GUI.Button(At(i + 1, 1 - TargetShare, 1), name))
                    EditorGUIUtility.PingObject((Object)target!);
            }
        }

        // A property holds only what is saved, so the event itself is fetched from its object.
        private static Func<UnityEventBase?> Finder(SerializedProperty property)
        {
            var (targets, path) = (property.serializedObject.targetObjects, property.propertyPath);
            return () => targets.Length == 1 && targets[0] != null ? LivePath.Follow(targets[0], path) as UnityEventBase : null;
        }

        private bool IsOpen(SerializedProperty property) =>
            _open.TryGetValue(property.propertyPath, out var isOpen) ? isOpen : ListenerSettings.Current.StartsOpen;
    }
}
#endif
