using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>
    /// Adds a handle by which the value can be dragged onto another field of its type, in any inspector that Tenon draws.
    /// </summary>
    [AttributeUsage(Targets.Value)]
    public sealed class DraggableAttribute : InspectorAttribute
    {
    }
}
