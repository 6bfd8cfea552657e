using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    internal sealed class AssetsOnlyConstraint : Constraint<AssetsOnlyAttribute>
    {
        protected override void Check(AssetsOnlyAttribute attribute, ValueContext context)
        {
            if (context.TryRead(ProblemRule.InvalidValue, out var value) && value is ObjectHandle { IsInScene: true } handle)
                context.Report(ProblemRule.InvalidValue, $"must be an asset, but {handle.Name} is in a scene");
        }
    }
}
