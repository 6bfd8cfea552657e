using System;

namespace Tenon.Model.Inspection
{
    internal sealed class FolderPathFeature : Feature<FolderPathAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.Path, Use);
            Leaf.PathOfDrop = (path, isFolder) => isFolder ? path : path.Substring(0, Math.Max(0, path.LastIndexOf('/')));
        }
    }
}
