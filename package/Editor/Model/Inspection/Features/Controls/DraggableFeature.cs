namespace Tenon.Model.Inspection
{
    internal sealed class DraggableFeature : Feature<DraggableAttribute>
    {
        protected override void Attach() => Value.IsDraggable = Host.Plans.Loaded != null;
    }
}
