using Tenon.Inspection;
using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    internal sealed class UnityTextAreaFeature : Feature<UnityTextAreaAttribute>
    {
        protected override void Attach() => Leaf.Use(Leaf.Slot.Kinds == ValueKinds.Text ? Control.TextArea : Control.Field, Use);
    }
}
