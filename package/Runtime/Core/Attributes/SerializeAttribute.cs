using System;

namespace Tenon
{
    /// <summary>Stores this instance field or auto-property, whatever its accessibility.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
    public sealed class SerializeAttribute : Attribute
    {
    }
}
