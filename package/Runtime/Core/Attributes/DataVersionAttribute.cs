using System;

namespace Tenon
{
    /// <summary>
    /// Stores a version with each object of this type. Older data goes through <see cref="IMigratable"/>, and newer data is
    /// refused. A type without the attribute has its base type's version, or 0.
    /// </summary>
    [AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
    public sealed class DataVersionAttribute : Attribute
    {
        /// <summary>Sets the version, which must not be negative.</summary>
        public DataVersionAttribute(int version) => Version = version;

        /// <summary>The version that this code writes.</summary>
        public int Version { get; }
    }
}
