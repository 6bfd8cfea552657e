namespace Tenon.Model.Inspection
{
    internal sealed class LabelTextFeature : Feature<LabelTextAttribute>
    {
        protected override void Attach() => Node.Label = Node.Attributes.Exists(use => use.Attribute is HideLabelAttribute) ? ""
            : Attribute.Text ?? "";
    }
}
