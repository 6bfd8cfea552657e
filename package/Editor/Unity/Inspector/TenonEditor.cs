using System.Diagnostics.CodeAnalysis;
using UnityEditor;
using UnityEditor.UIElements;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>
    /// Draws an object by its attributes. It serves every script that has no editor of its own, unless <c>TENON_NO_INSPECTOR</c> is
    /// defined. Derive from it to add to what it draws.
    /// </summary>
    [SuppressMessage("Design", "CA1001", Justification = "Unity ends an editor with OnDestroy.")]
    public class TenonEditor : Editor
    {
        private InspectorView? _view;

        /// <inheritdoc/>
        public override VisualElement CreateInspectorGUI()
        {
            var root = new VisualElement();
            _view?.Dispose();
            _view = null;

            // An object whose script is missing is null here, and Unity's own inspector says so.
            if (target == null || target.GetType().IsDefined(typeof(DefaultInspectorAttribute), inherit: true))
                InspectorElement.FillDefaultInspector(root, serializedObject, this);
            else
                root.Add(_view = new InspectorView(serializedObject));
            return root;
        }

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnDisable() => _view?.Stop();

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnDestroy() => _view?.Dispose();
    }
}
