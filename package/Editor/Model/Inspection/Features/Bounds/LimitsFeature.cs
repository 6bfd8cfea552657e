using System;
using Tenon.Model.Data;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>Bounds that an edited value is kept within. <see cref="LimitsConstraint"/> reports a value outside them.</summary>
    internal abstract class LimitsFeature<T> : BoundsFeature<T>
        where T : Attribute
    {
        public override bool Reacts => true;

        protected override (string?, string?) Texts => LimitsConstraint.TextsOf(Attribute);

        public override void Constrain(int target)
        {
            var (min, max) = LimitsConstraint.Of(ContextOf(target));
            foreach (var part in Leaf.Values[target].Components)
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
    }
}
