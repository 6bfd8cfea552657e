namespace Tenon.Model.Inspection
{
    internal sealed class DefaultInspectorFeature : Feature<DefaultInspectorAttribute>
    {
        protected override void Attach() => Value.IsLeftToUnity = true;
    }
}
