using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks a scene of the build list, as its name or its index.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text | ValueKinds.Integer)]
    public sealed class SceneAttribute : ValueAttribute
    {
    }
}
