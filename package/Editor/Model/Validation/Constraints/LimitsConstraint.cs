using System;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    /// <summary>Keeps a number, or each number of a vector, within the bounds of its attribute.</summary>
    internal sealed class LimitsConstraint : Constraint
    {
        /// <summary>The texts of an attribute's bounds. A side that has no bound is null.</summary>
        public static (string? Min, string? Max) TextsOf(Attribute attribute) => attribute switch
        {
            SliderAttribute slider => (slider.Min ?? "", slider.Max ?? ""),
            MinMaxSliderAttribute slider => (slider.Min ?? "", slider.Max ?? ""),
            MinValueAttribute bound => (bound.Min ?? "", null),
            MaxValueAttribute bound => (null, bound.Max ?? ""),
            _ => default((string?, string?)),
        };

        /// <summary>The bounds as the value is held to them. A float is held to the nearest float, as it would be in code.</summary>
        public static (object? Min, object? Max) Of(ValueContext context)
        {
            var isFloat = context.Value.Components[0].Slot.Declared.Is("System.Single");
            object? Evaluate(string? text)
            {
                var bound = text == null ? null : Evaluator.Plain(context.Evaluate(text, ExpressionRole.Number));
                return isFloat && Numbers.Real(bound) is { } real ? Numbers.Widen((float)real) : bound;
            }

            var (min, max) = TextsOf(context.Use.Attribute);
            return (Evaluate(min), Evaluate(max));
        }

        public override void Check(ValueContext context)
        {
            var ((min, max), texts) = (Of(context), TextsOf(context.Use.Attribute));
            foreach (var part in context.Value.Components)
            {
                var value = part.Read();
                string Subject() => $"{(part == context.Value ? "is" : $"has {part.Slot.Key} =")} {Numbers.Text(value)}";
                if (Numbers.Compare(value, min) < 0)
                    context.Report(ProblemRule.InvalidValue, $"{Subject()}, below its minimum of {Describe(min, texts.Min!)}");
                else if (Numbers.Compare(value, max) > 0)
                    context.Report(ProblemRule.InvalidValue, $"{Subject()}, above its maximum of {Describe(max, texts.Max!)}");
                else if (value is double.NaN)
                    context.Report(ProblemRule.InvalidValue, $"{Subject()}, which is within no bounds");
                else if (value is Unknown || min is Unknown || max is Unknown)
                    context.Unverified(ProblemRule.InvalidValue);
            }
        }

        protected override bool Takes(Attribute attribute) => TextsOf(attribute) != default;

        private static string Describe(object? bound, string text) =>
            Numbers.Text(bound) + (text.Any(char.IsLetter) && !double.TryParse(text, out _) ? $" ({text})" : "");
    }
}
