using System;
using System.Linq;
using Tenon.Inspection;

namespace Tenon.Model.Inspection
{
    /// <summary>An attribute with a lower bound, an upper bound or both.</summary>
    internal abstract class BoundsFeature<T> : Feature<T>
        where T : Attribute
    {
        private Term? _min, _max;

        /// <summary>Null for a side that has no bound.</summary>
        protected abstract (string? Min, string? Max) Texts { get; }

        public override void Update()
        {
            if (Texts is not (not null, not null) || Attribute is RandomizeAttribute)
                return;

            // A slider for several objects spans all their bounds. Each is then kept within its own.
            var all = Enumerable.Range(0, Leaf.Values.Count).Select(BoundsOf)
                .Select(bounds => (Min: Numbers.Real(bounds.Min), Max: Numbers.Real(bounds.Max))).ToArray();
            Leaf.Range = all.All(bounds => bounds.Min <= bounds.Max)
                ? (all.Min(bounds => bounds.Min!.Value), all.Max(bounds => bounds.Max!.Value)) : ((double, double)?)null;
        }

        protected override void Attach()
        {
            _ = Leaf;
            _min = Texts.Min == null ? null : Bind(Texts.Min, ExpressionRole.Number);
            _max = Texts.Max == null ? null : Bind(Texts.Max, ExpressionRole.Number);
        }

        protected (object? Min, object? Max) BoundsOf(int target) =>
            (Texts.Min == null ? null : Evaluator.Plain(Evaluate(_min, target)),
                Texts.Max == null ? null : Evaluator.Plain(Evaluate(_max, target)));

        /// <summary>The number, or those of the vector.</summary>
        protected DataValue[] NumbersOf(int target) =>
            Leaf.Slot.Parts.Count == 0 ? new[] { Leaf.Values[target] } : Leaf.Slot.Parts.Select(Leaf.Values[target].Child).ToArray();
    }

    /// <summary>Bounds that a value is kept within, and reported outside.</summary>
    internal abstract class LimitsFeature<T> : BoundsFeature<T>
        where T : Attribute
    {
        // Unity's [Range] and [Min] only guide editing, and old data is often outside them.
        public override void Validate(int target)
        {
            var (min, max) = LimitsOf(target);
            foreach (var part in NumbersOf(target).Where(_ => !Use.IsUnitys))
            {
                var value = part.Read();
                var subject = $"{(Leaf.Slot.Parts.Count == 0 ? "is" : $"has {part.Slot.Key} =")} {Numbers.Text(value)}";
                if (Numbers.Compare(value, min) < 0)
                    Node.Report(target, ProblemRule.InvalidValue, $"{subject}, below its minimum of {Describe(min, Texts.Min!)}");
                else if (Numbers.Compare(value, max) > 0)
                    Node.Report(target, ProblemRule.InvalidValue, $"{subject}, above its maximum of {Describe(max, Texts.Max!)}");
                else if (value is double.NaN)
                    Node.Report(target, ProblemRule.InvalidValue, $"{subject}, which is within no bounds");
                else if (value is Unknown || min is Unknown || max is Unknown)
                    Node.Unverified(target, ProblemRule.InvalidValue);
            }
        }

        public override void Constrain(int target)
        {
            var (min, max) = LimitsOf(target);
            foreach (var part in NumbersOf(target))
            {
                // An integer goes to the nearest that is within a bound such as 2.5.
                var value = part.Read();
                if (Numbers.Compare(value, min) < 0)
                    part.Write(value is decimal && min is double real ? Math.Ceiling(real) : min);
                else if (Numbers.Compare(value, max) > 0)
                    part.Write(value is decimal && max is double real ? Math.Floor(real) : max);
            }
        }

        protected override void Attach()
        {
            base.Attach();
            Leaf.IsConstrained |= !Use.IsUnitys;
        }

        // A float is held against the nearest float to its bound, as it would be in code.
        private (object? Min, object? Max) LimitsOf(int target)
        {
            var isFloat = (Leaf.Slot.Parts.Count == 0 ? Leaf.Slot : Leaf.Slot.Parts[0]).Declared.Is("System.Single");
            object? Fit(object? bound) => isFloat && Numbers.Real(bound) is { } real ? Numbers.Widen((float)real) : bound;
            var (min, max) = BoundsOf(target);
            return (Fit(min), Fit(max));
        }

        private static string Describe(object? bound, string text) =>
            Numbers.Text(bound) + (text.Any(char.IsLetter) && !double.TryParse(text, out _) ? $" ({text})" : "");
    }

    internal sealed class SliderFeature : LimitsFeature<SliderAttribute>
    {
        protected override (string?, string?) Texts => (Attribute.Min ?? "", Attribute.Max ?? "");

        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.Slider, Use);
        }
    }

    internal sealed class MinMaxSliderFeature : LimitsFeature<MinMaxSliderAttribute>
    {
        private double[][] _before = Array.Empty<double[]>();

        protected override (string?, string?) Texts => (Attribute.Min ?? "", Attribute.Max ?? "");

        public override void Update()
        {
            base.Update();
            _before = Leaf.Values.Select(LeafNode.PartsOf).ToArray();
        }

        public override void Validate(int target)
        {
            base.Validate(target);
            if (NumbersOf(target).Select(part => part.Read()).ToArray() is var ends && Numbers.Compare(ends[0], ends[1]) > 0)
            {
                Node.Report(target, ProblemRule.InvalidValue,
                    $"starts at {Numbers.Text(ends[0])}, after its end at {Numbers.Text(ends[1])}");
            }
        }

        // The end that was moved stops at the other.
        public override void Constrain(int target)
        {
            base.Constrain(target);
            var ends = LeafNode.PartsOf(Leaf.Values[target]);
            var moved = ends[0] != _before[target][0] ? 0 : 1;
            if (ends[0] > ends[1])
                NumbersOf(target)[moved].Write(ends[1 - moved]);
        }

        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.RangeSlider, Use);
        }
    }

    internal sealed class MinValueFeature : LimitsFeature<MinValueAttribute>
    {
        protected override (string?, string?) Texts => (Attribute.Min ?? "", null);
    }

    internal sealed class MaxValueFeature : LimitsFeature<MaxValueAttribute>
    {
        protected override (string?, string?) Texts => (null, Attribute.Max ?? "");
    }

    internal sealed class ProgressBarFeature : BoundsFeature<ProgressBarAttribute>
    {
        protected override (string?, string?) Texts => (Attribute.Min ?? "", Attribute.Max ?? "");

        public override void Update()
        {
            if (Leaf.Control == Control.Progress)
                base.Update();
        }

        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.Progress, Use);
        }
    }

    internal sealed class RandomizeFeature : BoundsFeature<RandomizeAttribute>
    {
        protected override (string?, string?) Texts => (Attribute.Min ?? "", Attribute.Max ?? "");

        protected override void Attach()
        {
            base.Attach();
            Leaf.Actions.Add(("Random", () => Leaf.Edit("Randomize", Roll)));
        }

        private void Roll(int target)
        {
            var (random, (low, high)) = (Host.Random, BoundsOf(target));
            if (Numbers.Real(low) is not { } min || Numbers.Real(high) is not { } max)
                throw new TenonException("The bounds are not known here.");
            foreach (var part in NumbersOf(target))
            {
                part.Write(Leaf.Enum is { Choices: { Count: > 0 } choices } ? choices[random.Next(choices.Count)].Value
                    : (part.Slot.Kinds & ~ValueKinds.Nullable) switch
                    {
                        ValueKinds.Boolean => random.Next(2) == 1,
                        ValueKinds.Integer =>
                            Math.Floor(Math.Ceiling(min) + random.NextDouble() * (Math.Floor(max) - Math.Ceiling(min) + 1)),
                        _ => (object)(min + random.NextDouble() * (max - min)),
                    });
            }
        }
    }
}
