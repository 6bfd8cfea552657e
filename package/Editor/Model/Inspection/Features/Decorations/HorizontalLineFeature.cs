namespace Tenon.Model.Inspection
{
    internal sealed class HorizontalLineFeature : Feature<HorizontalLineAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Line) { Color = Attribute.Color });
    }
}
