namespace Tenon.Model.Inspection
{
    internal sealed class BlockquoteFeature : Feature<BlockquoteAttribute>
    {
        protected override void Attach() => Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Quote, Attribute.Text));
    }
}
