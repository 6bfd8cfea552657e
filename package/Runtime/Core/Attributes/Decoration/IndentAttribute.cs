using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Moves a member to the right.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class IndentAttribute : InspectorAttribute
    {
        /// <summary>Sets the number of steps.</summary>
        public IndentAttribute(int level = 1) => Level = level;

        /// <summary>The number of steps.</summary>
        public int Level { get; }
    }
}
