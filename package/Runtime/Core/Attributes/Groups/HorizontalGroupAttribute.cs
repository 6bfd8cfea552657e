using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws members side by side.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class HorizontalGroupAttribute : GroupAttribute
    {
        /// <summary>Sets the path, which is not shown.</summary>
        public HorizontalGroupAttribute(string path = "")
            : base(path)
        {
        }

        /// <summary>This member's width: a share of the row up to 1, and pixels above. By default members share alike.</summary>
        public float Width { get; set; }
    }
}
