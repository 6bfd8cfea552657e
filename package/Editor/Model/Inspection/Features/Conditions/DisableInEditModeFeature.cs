namespace Tenon.Model.Inspection
{
    internal sealed class DisableInEditModeFeature : Feature<DisableInEditModeAttribute>
    {
        public override void Decide()
        {
            if (!Host.IsPlaying)
                Node.Disable();
        }
    }
}
