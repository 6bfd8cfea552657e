namespace Tenon.Model.Inspection
{
    internal sealed class ReadOnlyFeature : Feature<ReadOnlyAttribute>
    {
        public override void Decide() => Node.Disable();
    }
}
