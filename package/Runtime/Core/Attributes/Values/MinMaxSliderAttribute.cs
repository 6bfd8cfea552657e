using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>
    /// Draws a <c>Vector2</c> or <c>Vector2Int</c> as a range with both numbers, and keeps it in order and within the bounds.
    /// </summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Pair)]
    public sealed class MinMaxSliderAttribute : BoundedAttribute
    {
        /// <summary>Sets constant bounds.</summary>
        public MinMaxSliderAttribute(double min, double max)
            : base(Bounds.Text(min), Bounds.Text(max))
        {
        }

        /// <summary>Takes the upper bound from a member or expression.</summary>
        public MinMaxSliderAttribute(double min, [Expression(ExpressionRole.Number)] string max)
            : base(Bounds.Text(min), max)
        {
        }

        /// <summary>Takes the lower bound from a member or expression.</summary>
        public MinMaxSliderAttribute([Expression(ExpressionRole.Number)] string min, double max)
            : base(min, Bounds.Text(max))
        {
        }

        /// <summary>Takes both bounds from members or expressions.</summary>
        public MinMaxSliderAttribute([Expression(ExpressionRole.Number)] string min, [Expression(ExpressionRole.Number)] string max)
            : base(min, max)
        {
        }
    }
}
