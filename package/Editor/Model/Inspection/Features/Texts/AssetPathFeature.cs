using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    internal sealed class AssetPathFeature : Feature<AssetPathAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.Path, Use);
            Leaf.PathOfDrop = (path, isFolder) => !isFolder && AssetPathConstraint.Fits(Attribute, path) ? path : null;
        }
    }
}
