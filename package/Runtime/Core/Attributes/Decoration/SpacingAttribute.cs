using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Leaves room around a member, in pixels.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class SpacingAttribute : InspectorAttribute
    {
        /// <summary>The room above.</summary>
        public float Top { get; set; }

        /// <summary>The room below.</summary>
        public float Bottom { get; set; }

        /// <summary>The room on the left.</summary>
        public float Left { get; set; }

        /// <summary>The room on the right.</summary>
        public float Right { get; set; }
    }
}
