using System;

namespace Tenon.Model.Inspection
{
    internal sealed class PreviewFeature : Feature<PreviewAttribute>
    {
        protected override void Attach() => Leaf.PreviewSize = Math.Max(16, Attribute.Size);
    }
}
