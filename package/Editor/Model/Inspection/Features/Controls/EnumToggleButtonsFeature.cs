namespace Tenon.Model.Inspection
{
    internal sealed class EnumToggleButtonsFeature : Feature<EnumToggleButtonsAttribute>
    {
        protected override void Attach() => Leaf.Use(Control.Buttons, Use);
    }
}
