using System;

namespace Tenon
{
    /// <summary>Leaves this field or auto-property out of saves and clones. It keeps the value that the constructor gave it.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
    public sealed class DontSerializeAttribute : Attribute
    {
    }
}
