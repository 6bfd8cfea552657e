using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    internal sealed class UnitySpaceFeature : Feature<UnitySpaceAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Space) { Height = Attribute.Height, IsUnitys = true });
    }
}
