namespace Tenon.Model.Validation
{
    internal sealed class TextLengthConstraint : TextConstraint<TextLengthAttribute>
    {
        protected override void Check(TextLengthAttribute attribute, ValueContext context, string text)
        {
            if (text.Length < attribute.Min)
                context.Report(ProblemRule.InvalidValue, $"has {text.Length} characters, and needs at least {attribute.Min}");
            else if (text.Length > attribute.Max)
                context.Report(ProblemRule.InvalidValue, $"has {text.Length} characters, and may have at most {attribute.Max}");
        }
    }
}
