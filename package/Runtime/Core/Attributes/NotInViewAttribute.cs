using System;

namespace Tenon
{
    /// <summary>Leaves a field or auto-property out of every view that <see cref="SerializedViewAttribute"/> generates.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    public sealed class NotInViewAttribute : Attribute
    {
    }
}
