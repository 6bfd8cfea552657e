using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal sealed class HelpBoxFeature : Feature<HelpBoxAttribute>
    {
        private Decoration _box = null!;
        private Term? _condition;

        public override void Update() => _box.IsWanted = Attribute.VisibleIf == null
            || Enumerable.Range(0, Node.Shown.Length).Any(target => Evaluator.Truth(Evaluate(_condition, target)) == Answer.Yes);

        protected override void Attach()
        {
            _condition = Attribute.VisibleIf == null ? null : Bind(Attribute.VisibleIf, ExpressionRole.Condition);
            Decoration.Add(Node.Decorations,
                _box = new Decoration(DecorationKind.Help, Attribute.Message) { MessageKind = Attribute.Kind });
        }
    }
}
