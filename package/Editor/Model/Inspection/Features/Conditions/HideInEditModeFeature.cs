namespace Tenon.Model.Inspection
{
    internal sealed class HideInEditModeFeature : Feature<HideInEditModeAttribute>
    {
        public override void Decide() => Node.IsVisible &= Host.IsPlaying;
    }
}
