using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws members in a foldout.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class FoldoutGroupAttribute : GroupAttribute
    {
        /// <summary>Sets the path, whose last part is the title.</summary>
        public FoldoutGroupAttribute(string path)
            : base(path)
        {
        }

        /// <summary>Whether it starts open.</summary>
        public bool Expanded { get; set; }
    }
}
