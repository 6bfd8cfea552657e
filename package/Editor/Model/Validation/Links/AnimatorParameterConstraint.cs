using System.Collections.Generic;
using Tenon.Model.Data;
using Tenon.Model.Project;

namespace Tenon.Model.Validation
{
    /// <summary>An <c>AnimatorParameter</c> must name a parameter of its animator's controller.</summary>
    internal sealed class AnimatorParameterConstraint : TypeConstraint
    {
        /// <summary>The parameters of the animator that a field points at; null where they are not known.</summary>
        public static IReadOnlyList<(string Name, long Id)>? NamesOf(DataValue animator, ValidationHost host) =>
            animator.Read() is ObjectHandle ? host.Names(NameList.AnimatorParameters, animator) : null;

        public override void Check(ValueContext context)
        {
            if (context.Value.Field("parameterName").Read() is not string { Length: > 0 } name)
                return;
            var animator = context.Value.Field("animator");
            if (animator.Read() == null)
                context.Report(ProblemRule.MissingMember, $"names '{name}', and has no animator", LinkConstraint.KindOfUnset(context));
            else if (NamesOf(animator, context.Host) is not { } names)
                context.Unverified(ProblemRule.MissingMember);
            else if (KnownNames.WhyNotAmong(NameList.AnimatorParameters, name, names) is { } problem)
                context.Report(ProblemRule.MissingMember, problem);
        }

        protected override bool Takes(Slot slot, TypePlans plans) => LinkConstraint.LinkTypeOf(slot, plans) == "AnimatorParameter";
    }
}
