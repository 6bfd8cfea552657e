using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>An <c>AnimatorParameter</c>: the animator, and a menu of its controller's parameters.</summary>
    internal sealed class AnimatorParameterNode : LineNode
    {
        private readonly DataValue[] _animators, _names;

        public AnimatorParameterNode(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values)
            : base(tree, parent, label, values) => (_animators, _names) = (FieldOf(values, "animator"), FieldOf(values, "parameterName"));

        protected override void Place(Placement placement)
        {
            base.Place(placement);
            var name = (LeafNode)Inner("Parameter", _names);
            name.UseMenu(target => AnimatorParameterConstraint.NamesOf(_animators[target], Tree.Host)?.Select(
                entry => new Choice(entry.Name, entry.Name)).Prepend(new Choice("None", ""))
                .ToArray());
            Line.AddRange(new[] { Inner("Animator", _animators), name });
        }
    }
}
