namespace Tenon.Model.Inspection
{
    internal sealed class HideLabelFeature : Feature<HideLabelAttribute>
    {
        protected override void Attach() => Node.Label = "";
    }
}
