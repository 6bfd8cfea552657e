using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    internal sealed class MethodNameConstraint : Constraint<MethodNameAttribute>
    {
        /// <summary>The class whose methods are meant; null where it is not known.</summary>
        public static TypeRef? ClassOf(MethodNameAttribute attribute, ValueContext context) =>
            (attribute.Target == null ? context.Owner : context.Evaluate(
                attribute.Target, ExpressionRole.Value) as DataValue)?.Content?.Slot.Type;

        public static IEnumerable<Signature<TypeRef>> MethodsOf(TypeRef type, TypePlans plans) =>
            plans.Types.MembersOf(type).Where(member => member is { Parameters: { Count: 0 }, IsStatic: false });

        protected override void Check(MethodNameAttribute attribute, ValueContext context)
        {
            if (!context.TryRead(ProblemRule.InvalidValue, out var value) || value is not string { Length: > 0 } name)
                return;
            var (type, plans) = (ClassOf(attribute, context), context.Host.Plans);
            if (type != null && MethodsOf(type, plans).Any(method => method.Name == name))
                return;
            if (type == null || plans.LayoutOf(type).MayHaveMore(name))
                context.Unverified(ProblemRule.InvalidValue);
            else
                context.Report(ProblemRule.InvalidValue, $"is '{name}', and {type} has no such method without parameters");
        }
    }
}
