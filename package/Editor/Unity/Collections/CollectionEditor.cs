using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Draws a collection's own fields, and then its items and generators. Derive from it to add to that.</summary>
    [CustomEditor(typeof(ItemCollection), true)]
    public class CollectionEditor : TenonEditor
    {
        /// <inheritdoc/>
        public override VisualElement CreateInspectorGUI()
        {
            var root = base.CreateInspectorGUI();
            return target is ItemCollection collection && collection != null ? root.With(new CollectionView(collection)) : root;
        }
    }
}
