using System;

namespace Tenon.Model.Inspection
{
    internal sealed class LabelWidthFeature : Feature<LabelWidthAttribute>
    {
        protected override void Attach() => Node.LabelWidth = Math.Max(0, Attribute.Width);
    }
}
