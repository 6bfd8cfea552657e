using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks the name of a method that takes no arguments.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class MethodNameAttribute : ValueAttribute
    {
        /// <summary>Names the member whose object has the methods. By default it is the owner of the field.</summary>
        public MethodNameAttribute([Expression(ExpressionRole.Value)] string? target = null) => Target = target;

        /// <summary>What gives the object.</summary>
        public string? Target { get; }
    }
}
