using System.Linq;
using System.Runtime.CompilerServices;
using Tenon.CompilerServices;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Gives a <c>StableReference</c> its type picker in inspectors that Tenon does not draw.</summary>
    [CustomPropertyDrawer(typeof(StableReference<>))]
    internal sealed class StableReferenceDrawer : PropertyDrawer
    {
        private const string ValuePath = StableWrappers.ReferenceKey + "." + StableWrappers.ValueKey;

        /// <summary>Where each wrapper was last drawn. One that turns up in a second place may have been duplicated with its row.</summary>
        private readonly ConditionalWeakTable<object, string> _paths = new ConditionalWeakTable<object, string>();

        private static float Line => EditorGUIUtility.singleLineHeight + EditorGUIUtility.standardVerticalSpacing;

        public override VisualElement CreatePropertyGUI(SerializedProperty property)
        {
            var view = new InspectorView(property.serializedObject.targetObjects, property.serializedObject, property.propertyPath,
                preferredLabel);
            view.schedule.Execute(() => Unshare(view.Node as PolymorphicNode));
            return view;
        }

        public override float GetPropertyHeight(SerializedProperty property, GUIContent label) =>
            property.FindPropertyRelative(ValuePath) is { } value
            ? Line + EditorGUI.GetPropertyHeight(value, true)
            : EditorGUIUtility.singleLineHeight;

        public override void OnGUI(Rect position, SerializedProperty property, GUIContent label)
        {
            var box = property.FindPropertyRelative(StableWrappers.ReferenceKey).managedReferenceValue as StableBox;
            if (box != null && !(_paths.TryGetValue(box, out var path) && path == property.propertyPath))
            {
                _paths.AddOrUpdate(box, property.propertyPath);
                Unshare(NodeOf(property));
            }

            var line = new Rect(position.x, position.y, position.width, EditorGUIUtility.singleLineHeight);
            var button = EditorGUI.PrefixLabel(line, EditorGUI.BeginProperty(line, label, property));
            if (EditorGUI.DropdownButton(button, new GUIContent(box?.Content?.GetType().Name ?? "None"), FocusType.Keyboard)
                && NodeOf(property) is { } node)
            {
                Menus.Open(button, node.Choices(), node.Choose, isSearchable: true, _ => false);
            }

            EditorGUI.EndProperty();
            if (property.FindPropertyRelative(ValuePath) is { } value)
                EditorGUI.PropertyField(new Rect(position.x, position.y + Line, position.width, position.height - Line), value, true);
        }

        // A menu answers after this call has ended, so its edit goes through a SerializedObject of its own.
        private static PolymorphicNode? NodeOf(SerializedProperty property)
        {
            var targets = property.serializedObject.targetObjects;
            return InspectorTree.Of(new EditorHost(new SerializedObject(targets)), targets.ToArray<object>())
                .Find(property.propertyPath) as PolymorphicNode;
        }

        // Unity's list duplicates a row with the reference in it.
        private static void Unshare(PolymorphicNode? node)
        {
            if (node != null && node.Values.OfType<LiveValue>().Any(node.IsShared))
                node.Tree.Act(node, "", node.Unshare, isStructural: true);
        }
    }
}
