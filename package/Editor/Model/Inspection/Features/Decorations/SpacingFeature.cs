namespace Tenon.Model.Inspection
{
    internal sealed class SpacingFeature : Feature<SpacingAttribute>
    {
        protected override void Attach() =>
            Node.Margins = (Attribute.Top, Attribute.Right, Attribute.Bottom, Node.Margins.Left + Attribute.Left);
    }
}
