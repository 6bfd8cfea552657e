using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Leaves the Script field out of this class's inspector.</summary>
    [AttributeUsage(Targets.Type)]
    public sealed class HideScriptFieldAttribute : InspectorAttribute
    {
    }
}
