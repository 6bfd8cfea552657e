using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks an axis of the Input Manager.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class InputAxisAttribute : ValueAttribute
    {
    }
}
