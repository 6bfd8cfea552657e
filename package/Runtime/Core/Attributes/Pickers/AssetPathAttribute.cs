using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Holds the path of an asset, which can be dropped on the field.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class AssetPathAttribute : ValueAttribute
    {
        /// <summary>Accepts only files with these extensions, where any are given.</summary>
        public AssetPathAttribute(params string[] extensions) => Extensions = extensions;

        /// <summary>Such as <c>png</c>; in any letter case, with or without the dot.</summary>
        public string[] Extensions { get; }
    }
}
