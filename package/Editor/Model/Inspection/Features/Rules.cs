using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal sealed class RequiredFeature : Feature<RequiredAttribute>
    {
        public override void Validate(int target)
        {
            if ((!Attribute.InPrefabs && Host.IsInPrefab(Scope.Owners[target].Root)) || !TryRead(target, ProblemRule.Required,
                out var value))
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
                Node.Report(target, ProblemRule.Required, Attribute.Message ?? problem, isSentence: Attribute.Message != null);
        }

        protected override void Attach() => _ = Value;
    }

    internal sealed class ValidateInputFeature : Feature<ValidateInputAttribute>
    {
        private Term? _test;

        public override void Validate(int target)
        {
            var result = Evaluate(_test, target);
            var givesMessage = Evaluator.Plain(result) is string
                || _test?.Value is Signature<TypeRef> { Type: { FullName: "System.String" } };
            if (Evaluator.Plain(result) is Unknown)
            {
                Node.Unverified(target, ProblemRule.InvalidValue);
            }
            else if (givesMessage && Evaluator.Plain(result) is string { Length: > 0 } message)
            {
                Node.Report(target, ProblemRule.InvalidValue, message, Attribute.Kind, isSentence: true);
            }
            else if (!givesMessage && Evaluator.Truth(result) == Answer.No)
            {
                Node.Report(target, ProblemRule.InvalidValue, Attribute.Message ?? $"fails the test {Attribute.Test}", Attribute.Kind,
                    isSentence: Attribute.Message != null);
            }
        }

        protected override void Attach() => _test = Bind(Attribute.Test, ExpressionRole.Validator);
    }

    internal sealed class RuleFeature : Feature<RuleAttribute>
    {
        public override void Validate(int target)
        {
            if (Value.Values[target] is not LiveValue live)
                Node.Unverified(target, ProblemRule.InvalidValue);
            else if (Attribute.Check(live.Real(), ((LiveValue)Scope.Owners[target]).Fetch()!) is { } problem)
                Node.Report(target, ProblemRule.InvalidValue, problem, Attribute.Kind, isSentence: true);
        }

        protected override void Attach() => _ = Value;
    }
}
