using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks a sorting layer, as its name or its id.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text | ValueKinds.Integer)]
    public sealed class SortingLayerAttribute : ValueAttribute
    {
    }
}
