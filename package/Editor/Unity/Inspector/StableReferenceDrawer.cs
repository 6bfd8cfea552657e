using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Gives a <c>StableReference</c> its type picker in inspectors that Tenon does not draw.</summary>
    [CustomPropertyDrawer(typeof(StableReference<>))]
    internal sealed class StableReferenceDrawer : PropertyDrawer
    {
        public override VisualElement CreatePropertyGUI(SerializedProperty property)
        {
            var view = new InspectorView(property.serializedObject.targetObjects, property.serializedObject, property.propertyPath,
                preferredLabel);

            // Unity's list has just duplicated a row, if this one shares its value.
            if (view.Node is PolymorphicNode node && node.Values.OfType<LiveValue>().Any(node.IsShared))
                view.schedule.Execute(() => view.Tree.Act(node, "", node.Unshare, isStructural: true));
            return view;
        }
    }
}
