using System.Linq;
using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    internal sealed class MinMaxSliderConstraint : Constraint<MinMaxSliderAttribute>
    {
        protected override void Check(MinMaxSliderAttribute attribute, ValueContext context)
        {
            var ends = context.Value.Components.Select(part => part.Read()).ToArray();
            if (ends.Length > 1 && Numbers.Compare(ends[0], ends[1]) > 0)
                context.Report(ProblemRule.InvalidValue, $"starts at {Numbers.Text(ends[0])}, after its end at {Numbers.Text(ends[1])}");
        }
    }
}
