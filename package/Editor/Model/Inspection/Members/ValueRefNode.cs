using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>A <c>ValueRef</c>: a menu for where its value comes from, and the constant or the member.</summary>
    internal sealed class ValueRefNode : LineNode
    {
        private static readonly Choice[] Sources = { new Choice("Value", false), new Choice("Member", true) };

        private readonly DataValue[] _isMember;
        private MenuNode _source = null!;

        public ValueRefNode(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values)
            : base(tree, parent, label, values) => _isMember = FieldOf(values, "isMember");

        protected override void Place(Placement placement)
        {
            base.Place(placement);
            Line.Add(_source = new MenuNode(this, Label + " comes from", () => Sources,
                choice => Edit("Set", (int target) => _isMember[target].Write(choice.Value)))
            {
                Width = 88,
                IsChosen = choice => choice.Label == _source.Text,
            });

            // Unity saves no constant of an interface or another type that it cannot store.
            if (Tree.Plans.PlanOf(Slot.Type).Saved.Any(member => member.Name == "constant"))
            {
                var constant = Inner(Label, FieldOf(Values, "constant"));
                constant.ShowOnlyWhere(target => _isMember[target].Read() is true ? Answer.No : Answer.Yes);
                constant.Label = constant is LeafNode ? Label : "";
                (constant is LeafNode ? Line : Below).Add(constant);
            }

            Line.Add(Inner(Label, FieldOf(Values, "member")));
            Line[Line.Count - 1].ShowOnlyWhere(target => _isMember[target].Read() is true ? Answer.Yes : Answer.No);
        }

        protected override void Read()
        {
            base.Read();
            var sources = _isMember.Select(value => value.Read() is true).Distinct().ToArray();
            _source.Text = (IsMixed = sources.Length > 1) ? "—" : Sources[sources[0] ? 1 : 0].Label;
        }
    }
}
