using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;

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
            name.UseMenu(target => NamesOf(target)?.Select(entry => new Choice(entry.Name, entry.Name)).Prepend(new Choice("None", ""))
                .ToArray());
            Line.AddRange(new[] { Inner("Animator", _animators), name });
        }

        protected override void Read()
        {
            base.Read();
            foreach (var target in Enumerable.Range(0, Values.Count).Where(target => Shown[target] != Answer.No))
            {
                if (_names[target].Read() is not string { Length: > 0 } name)
                    continue;
                if (_animators[target].Read() == null)
                {
                    Report(target, ProblemRule.MissingMember, $"names '{name}', and has no animator",
                        Tree.Host.IsInPrefab(Values[target].Root) ? MessageKind.Info : MessageKind.Error);
                }
                else if (NamesOf(target) is not { } names)
                {
                    Unverified(target, ProblemRule.MissingMember);
                }
                else if (KnownNames.WhyNotAmong(NameList.AnimatorParameters, name, names) is { } problem)
                {
                    Report(target, ProblemRule.MissingMember, problem);
                }
            }
        }

        private IReadOnlyList<(string Name, long Id)>? NamesOf(int target) =>
            _animators[target].Read() is ObjectHandle ? Tree.Host.Names(NameList.AnimatorParameters, _animators[target]) : null;
    }
}
