namespace Tenon.Model.Inspection
{
    internal sealed class AssetsOnlyFeature : Feature<AssetsOnlyAttribute>
    {
        protected override void Attach() => Leaf.AllowsSceneObjects = false;
    }
}
