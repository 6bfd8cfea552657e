using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Gives a field of an item's type its dropdown in inspectors that Tenon does not draw.</summary>
    [CustomPropertyDrawer(typeof(CollectionItem), true)]
    internal sealed class ItemDrawer : NodeDrawer
    {
        /// <summary>The paths at which there turned out to be no menu. Those get Unity's own field.</summary>
        private readonly HashSet<string> _plain = new HashSet<string>();

        public override float GetPropertyHeight(SerializedProperty property, GUIContent label) => EditorGUIUtility.singleLineHeight;

        public override void OnGUI(Rect position, SerializedProperty property, GUIContent label)
        {
            if (_plain.Contains(property.propertyPath))
            {
                base.OnGUI(position, property, label);
                return;
            }

            var button = EditorGUI.PrefixLabel(position, EditorGUI.BeginProperty(position, label, property));
            var text = property.hasMultipleDifferentValues ? "—" : property.objectReferenceValue is var item && item != null ? item.name
                : "None";
            if (EditorGUI.DropdownButton(button, new GUIContent(text), FocusType.Keyboard))
            {
                if (NodeOf(property) is { Choices: { } choices } node)
                    Menus.Open(button, choices, node.Choose, isSearchable: false, choice => node.IsChosen(choice) == Answer.Yes);
                else
                    _plain.Add(property.propertyPath);
            }

            EditorGUI.EndProperty();
        }

        // A menu answers after this call has ended, so its edit goes through a SerializedObject of its own.
        private static LeafNode? NodeOf(SerializedProperty property)
        {
            var targets = property.serializedObject.targetObjects;
            return InspectorTree.Of(new EditorHost(new SerializedObject(targets)), targets.ToArray<object>())
                .Find(property.propertyPath) as LeafNode;
        }
    }
}
