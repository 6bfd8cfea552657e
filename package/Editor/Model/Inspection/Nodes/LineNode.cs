using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>A value that is drawn as several controls on one line, and perhaps more fields below.</summary>
    internal abstract class LineNode : ValueNode
    {
        protected LineNode(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values)
            : base(tree, parent, label, values)
        {
        }

        /// <summary>Drawn after the label, without labels of their own. Raise <see cref="Node.Structure"/> after a change.</summary>
        public List<Node> Line { get; } = new List<Node>();

        /// <inheritdoc cref="Line"/>
        public List<Node> Below { get; } = new List<Node>();

        public override IEnumerable<Node> Built => Line.Concat(Below);

        protected override bool IsCustomized => true;

        /// <summary>A saved field of each of some records.</summary>
        public static DataValue[] FieldOf(IEnumerable<DataValue> records, string key) =>
            records.Select(record => record.Field(key)).ToArray();

        /// <summary>The usual node for some values inside this one.</summary>
        protected ValueNode Inner(string label, IReadOnlyList<DataValue> values) => Create(Tree, this, label, values, Placement.None);
    }
}
