using System;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using UnityEditor;

namespace Tenon.Editors
{
    /// <summary>What a drawer is given of the member, item or group that it draws.</summary>
    public sealed class InspectedMember
    {
        private readonly NodeView _view;

        internal InspectedMember(NodeView view) => _view = view;

        /// <summary>Empty where none is to be shown.</summary>
        public string Label => _view.Node.Label;

        /// <summary>
        /// The property to bind a field to; null for what Unity does not save. For an extended field it is the stored form.
        /// </summary>
        public SerializedProperty? Property => _view.Property;

        /// <summary>Whether the selected objects differ in it.</summary>
        public bool IsMixed => _view.Node is ValueNode value && value.Values.Select(Digest.Of).Distinct().Skip(1).Any();

        /// <summary>
        /// The first selected object's value; null for a button or group. Setting it changes all of them as one undo step, with the
        /// member's constraints and callbacks.
        /// </summary>
        public object? Value
        {
            get => ((_view.Node as ValueNode)?.Values[0] as LiveValue)?.Real();
            set => ValueTransfer.Put(_view.Node as ValueNode ?? throw new InvalidOperationException($"{Label} has no value."), value);
        }

        /// <summary>Calls <paramref name="show"/> now, and whenever the inspector has found a change.</summary>
        public void OnUpdate(Action show)
        {
            (_view.Node as ValueNode)?.WatchAll();
            _view.OnShow(show);
            show();
        }
    }
}
