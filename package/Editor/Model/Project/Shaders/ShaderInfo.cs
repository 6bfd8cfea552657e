using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    internal enum ShaderPropertyType : byte
    {
        Float,

        /// <summary>A whole number that the material holds as a float, as ShaderLab's <c>Int</c> is.</summary>
        Int,

        /// <summary>A true integer.</summary>
        Integer,
        Bool,
        Color,
        Vector2,
        Vector3,
        Vector4,
        Matrix,
        Texture,
    }

    /// <summary>The name and properties of a shader or shader graph.</summary>
    internal sealed class ShaderInfo
    {
        public ShaderInfo(string name, IEnumerable<(string Name, ShaderPropertyType Type)> properties)
        {
            Name = name;
            Properties = properties.ToArray();
        }

        /// <summary>The name that <c>Shader.Find</c> takes.</summary>
        public string Name { get; }

        public IReadOnlyList<(string Name, ShaderPropertyType Type)> Properties { get; }

        public static bool IsShader(Asset asset) =>
            asset.Kind == AssetKind.Text && (asset.HasExtension(".shader") || asset.HasExtension(".shadergraph"));

        /// <exception cref="TextFormatException">The text is no shader.</exception>
        public static ShaderInfo Read(Asset asset, Utf8Text text) =>
            asset.HasExtension(".shader") ? new ShaderLabReader(text).Read() : ShaderGraphReader.Read(asset.Name, text);
    }
}
