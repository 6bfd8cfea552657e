using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    /// <summary>A rule of the user's, which can run only on a loaded object.</summary>
    internal sealed class RuleConstraint : Constraint<RuleAttribute>
    {
        protected override void Check(RuleAttribute attribute, ValueContext context)
        {
            if (context.Value is not ILoadedValue loaded)
                context.Unverified(ProblemRule.InvalidValue);
            else if (attribute.Check(loaded.Real(), ((ILoadedValue)context.Owner).Fetch()!) is { } problem)
                context.Report(ProblemRule.InvalidValue, problem, attribute.Kind, isSentence: true);
        }
    }
}
