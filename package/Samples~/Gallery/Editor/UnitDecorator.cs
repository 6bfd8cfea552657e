using Tenon.Editors;
using UnityEngine.UIElements;

namespace Tenon.Gallery
{
    /// <summary>Draws <see cref="UnitAttribute"/>. Nothing registers it.</summary>
    internal sealed class UnitDecorator : Decorator<UnitAttribute>
    {
        public override Side Side => Side.Right;

        public override VisualElement Create(UnitAttribute attribute, InspectedMember member) => new Label(attribute.Symbol);
    }
}
