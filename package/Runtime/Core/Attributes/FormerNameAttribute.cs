using System;

namespace Tenon
{
    /// <summary>
    /// Loads data that was stored under an earlier name of this member, enum value or type, and keeps member references to it.
    /// </summary>
    [AttributeUsage(Targets, AllowMultiple = true, Inherited = false)]
    public sealed class FormerNameAttribute : Attribute
    {
        private const AttributeTargets Targets = AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Class
            | AttributeTargets.Method | AttributeTargets.Struct | AttributeTargets.Enum | AttributeTargets.Interface;

        /// <summary>Sets the earlier name. For a type, give its full name, its id, or its bare name if it has not moved.</summary>
        public FormerNameAttribute(string name) => Name = name;

        /// <summary>The name that older files use.</summary>
        public string Name { get; }
    }
}
