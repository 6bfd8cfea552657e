using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    internal sealed class ValidateInputConstraint : Constraint<ValidateInputAttribute>
    {
        protected override void Check(ValidateInputAttribute attribute, ValueContext context)
        {
            var test = context.Bind(attribute.Test, ExpressionRole.Validator);
            var result = Evaluator.Plain(context.Evaluate(test));
            var givesMessage = result is string || test?.Value is Signature<TypeRef> { Type: { FullName: "System.String" } };
            if (result is Unknown)
            {
                context.Unverified(ProblemRule.InvalidValue);
            }
            else if (result is string { Length: > 0 } message)
            {
                context.Report(ProblemRule.InvalidValue, message, attribute.Kind, isSentence: true);
            }
            else if (!givesMessage && Evaluator.Truth(result) == Answer.No)
            {
                context.Report(
                    ProblemRule.InvalidValue, attribute.Message
                        ?? $"fails the test {attribute.Test}", attribute.Kind, attribute.Message != null);
            }
        }
    }
}
