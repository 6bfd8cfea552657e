namespace Tenon.Model.Inspection
{
    internal sealed class DisableInPlayModeFeature : Feature<DisableInPlayModeAttribute>
    {
        public override void Decide()
        {
            if (Host.IsPlaying)
                Node.Disable();
        }
    }
}
