using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws an enum as a row of buttons. Of flags, several can be pressed.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Enum)]
    public sealed class EnumToggleButtonsAttribute : ValueAttribute
    {
    }
}
