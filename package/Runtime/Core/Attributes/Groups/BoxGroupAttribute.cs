using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws members in a titled box.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class BoxGroupAttribute : GroupAttribute
    {
        /// <summary>Sets the path, whose last part is the title. Without one the box has no title.</summary>
        public BoxGroupAttribute(string path = "")
            : base(path)
        {
        }
    }
}
