using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>A stored nullable: a tick box, and its value while that is ticked.</summary>
    internal sealed class OptionalNode : ValueNode
    {
        public OptionalNode(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values)
            : base(tree, parent, label, values)
        {
        }

        public LeafNode HasValue { get; private set; } = null!;

        public ValueNode Inner { get; private set; } = null!;

        public override IEnumerable<Node> Built => new Node[] { HasValue, Inner };

        protected override bool IsCustomized => true;

        protected override void Place(Placement placement)
        {
            base.Place(placement);
            HasValue = (LeafNode)Create(Tree, this, Label, Values.Select(value => value.Part(0)).ToArray(), placement.None);
            Inner = Create(Tree, this, "", Values.Select(value => value.Part(1)).ToArray(), placement.Inward);
            Inner.ShowOnlyWhere(target => Evaluator.Truth(Values[target].Part(0)));
        }
    }
}
