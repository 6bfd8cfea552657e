using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Leaves a field, or a whole class and its subclasses, for Unity to draw.</summary>
    [AttributeUsage(Targets.Member | Targets.Type)]
    public sealed class DefaultInspectorAttribute : InspectorAttribute
    {
    }
}
