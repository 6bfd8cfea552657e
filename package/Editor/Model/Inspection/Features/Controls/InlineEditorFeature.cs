namespace Tenon.Model.Inspection
{
    internal sealed class InlineEditorFeature : Feature<InlineEditorAttribute>
    {
        protected override void Attach() => (Leaf.HasInlineEditor, Leaf.IsExpanded) = (true, Attribute.Expanded);
    }
}
