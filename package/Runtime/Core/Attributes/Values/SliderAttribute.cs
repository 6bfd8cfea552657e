using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a number as a slider, and keeps it within the bounds.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Number)]
    public sealed class SliderAttribute : BoundedAttribute
    {
        /// <summary>Sets constant bounds.</summary>
        public SliderAttribute(double min, double max)
            : base(Bounds.Text(min), Bounds.Text(max))
        {
        }

        /// <summary>Takes the upper bound from a member or expression.</summary>
        public SliderAttribute(double min, [Expression(ExpressionRole.Number)] string max)
            : base(Bounds.Text(min), max)
        {
        }

        /// <summary>Takes the lower bound from a member or expression.</summary>
        public SliderAttribute([Expression(ExpressionRole.Number)] string min, double max)
            : base(min, Bounds.Text(max))
        {
        }

        /// <summary>Takes both bounds from members or expressions.</summary>
        public SliderAttribute([Expression(ExpressionRole.Number)] string min, [Expression(ExpressionRole.Number)] string max)
            : base(min, max)
        {
        }
    }
}
