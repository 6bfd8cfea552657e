using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    /// <summary>A <c>MemberRef</c>, <c>ValueRef</c> or callback must lead to a member that exists and fits.</summary>
    internal sealed class LinkConstraint : TypeConstraint
    {
        /// <summary>The name of a field's type where it is one of the runtime's own, such as <c>MemberRef</c>; otherwise null.</summary>
        public static string? LinkTypeOf(Slot slot, TypePlans plans) =>
            slot is { Form: SlotForm.Record, Type: { Assembly: TypeRef.TenonUnity } } && slot != plans.RecordOf(slot.Type)
                ? slot.Type.SimpleName.Split('`')[0]
                : null;

        /// <summary>How grave an empty target is. A prefab often leaves the target to its instances.</summary>
        public static MessageKind KindOfUnset(ValueContext context) =>
            context.Host.IsInPrefab(context.Value.Root) ? MessageKind.Info : MessageKind.Error;

        public override void Check(ValueContext context)
        {
            var value = context.Value;
            if (IsValueRef(value.Parent) && value.Slot.Key == "member")
                return;
            if (!IsValueRef(value))
                Check(context, MemberFilter.Of(value, context.Attributes));
            else if (IsMember(value))
                Check(context.For(value.Field("member")), MemberFilter.Of(value.Field("member"), context.Attributes));
        }

        public override bool Hides(DataValue value, MemberPlan member) => IsValueRef(value) && member.Name == "constant" && IsMember(value);

        public static bool IsValueRef(DataValue? value) =>
            value is { Slot: { Form: SlotForm.Record } } && value.Slot.Type.Is("Tenon.ValueRef`1");

        protected override bool Takes(Slot slot, TypePlans plans) => LinkTypeOf(slot, plans) is "MemberRef" or "ValueRef" or "Callback";

        private static bool IsMember(DataValue valueRef) => valueRef.Field("isMember").Read() is true;

        private static void Check(ValueContext context, MemberFilter filter)
        {
            var (link, plans) = (new LinkValue(context.Value), context.Host.Plans);
            void Broken(string clause, MessageKind kind = MessageKind.Error) => context.Report(
                ProblemRule.MissingMember, $"names {link.Actual ?? link.Stored}.{link.Text}, {clause}".Replace("names .", "names "), kind);

            var target = link.Target.Read();
            if (link.Text.Length == 0)
            {
                CheckUnassigned(context);
            }
            else if (link is { Actual: not null, Declaring: not null } && !plans.Types.MayBe(link.Actual, link.Declaring))
            {
                Broken($"which was picked on a {link.Declaring}");
            }
            else if (link.Followed == null && target == null && IsProvenMissing(link.Stored, plans.Schema))
            {
                Broken("but that class is missing");
            }
            else if (link.Followed is null or { Exists: Answer.Unknown }
                || (link is { Actual: null, Member: null } && target is ObjectHandle))
            {
                context.Unverified(ProblemRule.MissingMember);
            }
            else if (link.Member == null)
            {
                Broken("but " + link.Followed.Why);
            }
            else if (filter.WhyUnfit(link.Followed.Members) is { } unfit)
            {
                Broken("which " + unfit);
            }
            else if (filter.Passed != null && new CallArguments(context.Value, filter).WhyUnfit(link.Member.Takes) is { } wrongArgument)
            {
                Broken("which " + wrongArgument);
            }
            else if (!link.Followed.Members[0].IsStatic
                && (target == null || (target is ObjectHandle { IsMissing: true } && plans.Loaded != null)))
            {
                Broken("and has no object", KindOfUnset(context));
            }
        }

        private static void CheckUnassigned(ValueContext context)
        {
            if (IsValueRef(context.Value.Parent) && context.Value.Slot.Key == "member")
                context.Report(ProblemRule.MissingMember, "is to come from a member, and none is chosen", KindOfUnset(context));
            else if (context.Attributes.Any(use => use.Attribute is RequiredAttribute))
                context.Report(ProblemRule.Required, "is required");
        }

        private static bool IsProvenMissing(TypeRef? stored, ISchema schema) => stored == null
            || (schema.StateOf(stored.Assembly) == AssemblyState.Complete
                && !schema.IsInUnreadCode(stored.Assembly, null, stored.SimpleName));
    }
}
