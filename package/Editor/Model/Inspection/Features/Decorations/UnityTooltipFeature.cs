using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    internal sealed class UnityTooltipFeature : Feature<UnityTooltipAttribute>
    {
        protected override void Attach() => Node.Tooltip = Attribute.Text;
    }
}
