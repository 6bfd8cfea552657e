using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>
    /// Gives a type that has a node of its own that node in inspectors that Tenon does not draw. One of IMGUI gets the stored fields.
    /// </summary>
    internal abstract class NodeDrawer : PropertyDrawer
    {
        public override VisualElement CreatePropertyGUI(SerializedProperty property) =>
            new InspectorView(property.serializedObject.targetObjects, property.serializedObject, property.propertyPath, preferredLabel);

        public override float GetPropertyHeight(SerializedProperty property, GUIContent label) =>
            EditorGUI.GetPropertyHeight(property, true);

        public override void OnGUI(Rect position, SerializedProperty property, GUIContent label) =>
            EditorGUI.PropertyField(position, property, label, true);
    }
}
