namespace Tenon.Model.Inspection
{
    internal sealed class SearchableEnumFeature : Feature<SearchableEnumAttribute>
    {
        protected override void Attach()
        {
            Leaf.IsSearchable = true;
            Leaf.Use(Leaf.IsFlags ? Control.Mask : Control.Menu, Use);
        }
    }
}
