namespace Tenon.Model.Inspection
{
    internal sealed class IndentFeature : Feature<IndentAttribute>
    {
        private const float Step = 15;

        protected override void Attach() =>
            Node.Margins = (Node.Margins.Top, Node.Margins.Right, Node.Margins.Bottom, Node.Margins.Left + Step * Attribute.Level);
    }
}
