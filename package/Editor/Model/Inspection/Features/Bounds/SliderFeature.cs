namespace Tenon.Model.Inspection
{
    internal sealed class SliderFeature : LimitsFeature<SliderAttribute>
    {
        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.Slider, Use);
        }
    }
}
