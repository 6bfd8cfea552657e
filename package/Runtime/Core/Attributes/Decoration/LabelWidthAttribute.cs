using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Sets the width of the labels of a member and of what it holds.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class LabelWidthAttribute : InspectorAttribute
    {
        /// <summary>Sets the width.</summary>
        public LabelWidthAttribute(float width) => Width = width;

        /// <summary>The width in pixels.</summary>
        public float Width { get; }
    }
}
