using System;

namespace Tenon
{
    /// <summary>Draws a property, or a field that is not saved. This does not make Unity save it.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    public sealed class ShowInInspectorAttribute : InspectorAttribute
    {
    }
}
