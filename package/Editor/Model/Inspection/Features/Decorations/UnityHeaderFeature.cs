using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    internal sealed class UnityHeaderFeature : Feature<UnityHeaderAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Title, Attribute.Text) { IsUnitys = true });
    }
}
