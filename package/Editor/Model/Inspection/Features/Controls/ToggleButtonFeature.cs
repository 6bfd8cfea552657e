namespace Tenon.Model.Inspection
{
    internal sealed class ToggleButtonFeature : Feature<ToggleButtonAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.ToggleButton, Use);
            Leaf.ToggleTexts = (Attribute.OnText, Attribute.OffText);
        }
    }
}
