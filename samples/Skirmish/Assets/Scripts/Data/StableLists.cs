using System.Collections.Generic;
using System.Linq;
using Tenon;

namespace Skirmish
{
    internal static class StableLists
    {
        /// <summary>The objects of a list, without the rows that are still set to None.</summary>
        public static IEnumerable<T> Values<T>(this List<StableReference<T>> rows)
            where T : class => rows.Select(row => row.Value).OfType<T>();
    }
}
