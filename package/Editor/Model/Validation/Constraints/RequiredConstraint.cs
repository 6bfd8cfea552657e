using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    internal sealed class RequiredConstraint : Constraint<RequiredAttribute>
    {
        protected override void Check(RequiredAttribute attribute, ValueContext context)
        {
            if ((!attribute.InPrefabs && context.Host.IsInPrefab(context.Owner.Root))
                || !context.TryRead(ProblemRule.Required, out var value))
            {
                return;
            }

            var problem = value switch
            {
                null => "is required",
                ObjectHandle { IsMissing: true } => "is required, and what it pointed at is gone",
                string text when string.IsNullOrWhiteSpace(text) => "is required, and is blank",
                DataValue { Slot: { Form: SlotForm.List }, Count: 0 } => "is required, and is empty",
                _ => null,
            };
            if (problem != null)
                context.Report(ProblemRule.Required, attribute.Message ?? problem, isSentence: attribute.Message != null);
        }
    }
}
