namespace Tenon.Model.Inspection
{
    internal sealed class TitleFeature : Feature<TitleAttribute>
    {
        protected override void Attach() => Decoration.Add(
            Node.Decorations, new Decoration(DecorationKind.Title, Attribute.Title)
            {
                Subtitle = Attribute.Subtitle,
                StaysVisible = Attribute.KeepVisible
            });
    }
}
