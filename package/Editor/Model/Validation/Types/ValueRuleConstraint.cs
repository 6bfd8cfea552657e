using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    /// <summary>Runs the user's <see cref="Editors.ValueRule{T}"/> classes on a loaded value.</summary>
    internal sealed class ValueRuleConstraint : TypeConstraint
    {
        public override void Check(ValueContext context)
        {
            if (context.Value is not ILoadedValue { IsSaved: true } loaded)
                return;
            foreach (var rule in context.Host.Plans.RulesFor(context.Value.Slot.Declared))
            {
                context.Guard(rule.GetType().Name, () =>
                {
                    if (loaded.Real() is { } value && rule.Run(value) is { } problem)
                        context.Report(ProblemRule.InvalidValue, problem, rule.Kind, isSentence: true);
                });
            }
        }

        protected override bool Takes(Slot slot, TypePlans plans) =>
            plans.RulesFor(slot.Declared).Any() && (slot.Kinds & ValueKinds.Object) == 0 && slot.Form != SlotForm.Managed;
    }
}
