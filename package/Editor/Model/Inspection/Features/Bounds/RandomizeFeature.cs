using System;
using Tenon.Inspection;
using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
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
            foreach (var part in Leaf.Values[target].Components)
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
