using System;

namespace Tenon
{
    /// <summary>
    /// Stores this type under an id in place of its name, so it can be renamed and moved. A file may name it as a subtype.
    /// </summary>
    [AttributeUsage(
        AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Enum | AttributeTargets.Interface, Inherited = false)]
    public sealed class StableIdAttribute : Attribute
    {
        /// <summary>Sets the id: any text that is not blank and has none of <c>&lt; &gt; [ ] ,</c>.</summary>
        public StableIdAttribute(string id) => Id = id;

        /// <summary>The name of the type in files.</summary>
        public string Id { get; }
    }
}
