using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Storage;

namespace Tenon.Model.Validation
{
    /// <summary>A decimal, date, GUID or type is stored as text, which must be readable as its type.</summary>
    internal sealed class TextFormConstraint : TypeConstraint
    {
        public override void Check(ValueContext context)
        {
            var slot = context.Value.Slot;
            var form = TextForm.Of(slot.Declared.FullName)!;
            if (context.Value.ReadHeld() is string text && form.Normalize(text) == null)
            {
                context.Report(slot.Kinds == ValueKinds.Type ? ProblemRule.MissingType : ProblemRule.InvalidValue,
                    $"is '{text}', which is not {form.Description}");
            }
        }

        protected override bool Takes(Slot slot, TypePlans plans) =>
            slot.Shape?.Kind == ShapeKind.Text && (slot.Kinds != ValueKinds.Type || plans.Loaded != null);
    }
}
