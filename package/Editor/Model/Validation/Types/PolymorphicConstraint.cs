using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    /// <summary>The class of a polymorphic field must exist, and an object in a stored interface must implement it.</summary>
    internal sealed class PolymorphicConstraint : TypeConstraint
    {
        public override void Check(ValueContext context)
        {
            var (value, plans) = (context.Value, context.Host.Plans);
            if (plans.Loaded != null && value.ManagedReference.MissingType is { } missing)
            {
                context.Report(
                    ProblemRule.MissingType, $"stores a {missing}, and that class is missing. Its data is kept until another is picked");
            }

            if (value.Slot.Form != SlotForm.Any || value.Part(1).Read() is not ObjectHandle handle)
                return;
            if (value.Part(1).Content is { } content && !plans.Types.MayBe(content.Slot.Type, value.Slot.Declared))
                context.Report(ProblemRule.InvalidValue, $"holds {handle.Name}, which is no {value.Slot.Declared}");
        }

        protected override bool Takes(Slot slot, TypePlans plans) => slot.IsPolymorphic && (slot.IsSaved || plans.Loaded != null);
    }
}
