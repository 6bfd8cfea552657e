using System.Text.RegularExpressions;
using Tenon.Inspection;

namespace Tenon.Model.Validation
{
    internal sealed class MatchesConstraint : TextConstraint<MatchesAttribute>
    {
        protected override void Check(MatchesAttribute attribute, ValueContext context, string text)
        {
            var pattern = (Regex?)context.Bind(attribute.Pattern, ExpressionRole.Pattern)?.Value;
            if (text.Length == 0 || pattern?.IsMatch(text) == true)
                return;
            if (pattern == null)
                context.Unverified(ProblemRule.InvalidValue);
            else if (attribute.Message != null)
                context.Report(ProblemRule.InvalidValue, attribute.Message, isSentence: true);
            else
                Report(context, text, $"which does not match {attribute.Pattern}");
        }
    }
}
