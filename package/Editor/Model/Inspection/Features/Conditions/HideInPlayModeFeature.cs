namespace Tenon.Model.Inspection
{
    internal sealed class HideInPlayModeFeature : Feature<HideInPlayModeAttribute>
    {
        public override void Decide() => Node.IsVisible &= !Host.IsPlaying;
    }
}
