namespace Tenon.Model.Inspection
{
    internal sealed class EnumMaskFeature : Feature<EnumMaskAttribute>
    {
        protected override void Attach()
        {
            Leaf.IsFlags = true;
            Leaf.Use(Leaf.Control == Control.Buttons ? Control.Buttons : Control.Mask, Use);
        }
    }
}
