using System;

namespace Tenon
{
    /// <summary>
    /// Generates the code that saves, loads and clones this partial type, checks its members at compile time, and lets a file
    /// name it as a subtype. The stored data is the same with and without the attribute.
    /// </summary>
    [AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
    public sealed class TenonSerializableAttribute : Attribute
    {
    }
}
