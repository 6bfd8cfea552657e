using System;

namespace Tenon
{
    /// <summary>
    /// Makes this assembly hold the wrappers for every public type with an id in the assemblies that it refers to. A
    /// <c>StableReference</c> then stores this assembly's name, so its value's class can move between assemblies with no repair.
    /// </summary>
    [AttributeUsage(AttributeTargets.Assembly)]
    public sealed class StableReferenceHostAttribute : Attribute
    {
    }
}
