using System;
using System.Collections.Generic;

namespace Tenon.Model.Tools
{
    /// <summary>What fits into a row of the Hierarchy window.</summary>
    internal static class HierarchyRows
    {
        public const float CellWidth = 16;
        public const int MaxIcons = 8;

        /// <summary>How many icons there is room for between an object's own icon and name, and its toggle.</summary>
        public static int RoomForIcons(float rowWidth, float nameWidth, bool hasToggle) =>
            Math.Clamp((int)((rowWidth - nameWidth) / CellWidth) - (hasToggle ? 2 : 1), 0, MaxIcons);

        /// <summary>Adds an icon if there is room. One that is there already is lit if either of its components is enabled.</summary>
        public static void Add<T>(List<(T Icon, bool IsLit)> icons, T icon, bool isLit, int room)
            where T : class
        {
            for (var i = 0; i < icons.Count; i++)
            {
                if (!ReferenceEquals(icons[i].Icon, icon))
                    continue;
                icons[i] = (icon, isLit || icons[i].IsLit);
                return;
            }

            if (icons.Count < room)
                icons.Add((icon, isLit));
        }

        /// <summary>Whether black reads better than white on a colour.</summary>
        public static bool IsLight(float red, float green, float blue) => 0.299f * red + 0.587f * green + 0.114f * blue > 0.55f;
    }
}
