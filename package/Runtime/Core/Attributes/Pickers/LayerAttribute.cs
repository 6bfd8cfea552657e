using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks a layer, as its name or its number.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text | ValueKinds.Integer)]
    public sealed class LayerAttribute : ValueAttribute
    {
    }
}
