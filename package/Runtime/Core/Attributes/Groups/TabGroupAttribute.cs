using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws members on a tab. Tabs inside one group share a bar.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class TabGroupAttribute : GroupAttribute
    {
        /// <summary>Sets the path, whose last part is the tab's title.</summary>
        public TabGroupAttribute(string tab)
            : base(tab)
        {
        }

        /// <summary>Puts the tab on the bar of <paramref name="group"/>.</summary>
        public TabGroupAttribute(string group, string tab)
            : base(group + "/" + tab)
        {
        }
    }
}
