using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a line above a member.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class HorizontalLineAttribute : InspectorAttribute
    {
        /// <summary>Draws it in the theme's grey.</summary>
        public HorizontalLineAttribute()
        {
        }

        /// <summary>Draws it in a colour whose parts go from 0 to 1.</summary>
        public HorizontalLineAttribute(float r, float g, float b) => Color = (r, g, b);

        /// <summary>Null for the theme's grey.</summary>
        public (float R, float G, float B)? Color { get; }
    }
}
