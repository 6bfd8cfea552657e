namespace Tenon.Model.Inspection
{
    internal sealed class AssignFromFeature : Feature<AssignFromAttribute>
    {
        protected override void Attach() => Value.CanAssignFrom = Host.Plans.Loaded != null;
    }
}
