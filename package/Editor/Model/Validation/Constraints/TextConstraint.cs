using System;

namespace Tenon.Model.Validation
{
    /// <summary>A constraint on a text. What is typed is never changed, only reported.</summary>
    internal abstract class TextConstraint<T> : Constraint<T>
        where T : Attribute
    {
        private const int MaxQuoted = 80;

        protected static void Report(ValueContext context, string text, string problem) =>
            context.Report(
                ProblemRule.InvalidValue, $"is '{(text.Length > MaxQuoted ? text.Substring(0, MaxQuoted) + "…" : text)}', {problem}");

        protected sealed override void Check(T attribute, ValueContext context)
        {
            if (context.TryRead(ProblemRule.InvalidValue, out var value))
                Check(attribute, context, value as string ?? "");
        }

        protected abstract void Check(T attribute, ValueContext context, string text);
    }
}
