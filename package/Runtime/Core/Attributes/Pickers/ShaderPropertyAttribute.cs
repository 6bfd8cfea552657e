using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks the name of a property of a shader.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class ShaderPropertyAttribute : ValueAttribute
    {
        /// <summary>Names the member that holds the material, renderer or shader. By default it is the object's renderer.</summary>
        public ShaderPropertyAttribute([Expression(ExpressionRole.Object)] string? material = null) => Material = material;

        /// <summary>What gives the shader.</summary>
        public string? Material { get; }
    }
}
