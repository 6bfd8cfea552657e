using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks a class, for a <c>Type</c> or as a name that <c>Type.GetType</c> accepts.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text | ValueKinds.Type)]
    public sealed class TypeNameAttribute : ValueAttribute
    {
        /// <summary>Offers the classes that are not abstract and are a <paramref name="baseType"/>.</summary>
        public TypeNameAttribute(Type baseType) => BaseType = baseType;

        /// <summary>What the classes must be.</summary>
        public Type BaseType { get; }
    }
}
