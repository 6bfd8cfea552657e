using System;

namespace Tenon
{
    /// <summary>
    /// Stores this instance field or auto-property, whatever its accessibility. In a <see cref="TenonSerializableAttribute"/> class
    /// that Unity saves, the member also goes into the scene, prefab or asset, even where Unity itself cannot store its type.
    /// </summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
    public sealed class SerializeAttribute : Attribute
    {
    }
}
