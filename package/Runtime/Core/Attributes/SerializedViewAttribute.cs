using System;

namespace Tenon
{
    /// <summary>
    /// On a MonoBehaviour, ScriptableObject or serializable type <c>Unit</c>: generates <c>UnitSerializedView</c>, an editor-only
    /// struct with a typed property for each field that Unity saves.
    /// </summary>
    [AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
    public sealed class SerializedViewAttribute : Attribute
    {
    }
}
