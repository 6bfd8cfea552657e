using System;
using System.Collections.Generic;
using System.Globalization;

namespace Tenon.Model.Text
{
    /// <summary>Finds the existing name that a wrong one was probably meant to be.</summary>
    internal static class Suggestions
    {
        private const int MaxLength = 200;

        /// <summary>A sentence to append to a message, or nothing where no name is near.</summary>
        public static string DidYouMean(string name, IEnumerable<string> candidates) => DidYouMean(Nearest(name, candidates));

        public static string DidYouMean(string? nearest) => nearest == null ? "" : $" Did you mean '{nearest}'?";

        /// <summary>The candidate with the fewest edits, if at most half of it differs or one name holds the other.</summary>
        public static string? Nearest(string name, IEnumerable<string> candidates)
        {
            if (name.Length > MaxLength)
                return null;
            string? best = null;
            var bestRank = (int.MaxValue, 0);
            foreach (var candidate in candidates)
            {
                if (candidate.Length is 0 or > MaxLength || candidate == name)
                    continue;

                // A name that only lacks its end is further off than one slip, and nearer than two.
                var isLonger = name.Length >= 4 && candidate.StartsWith(name, StringComparison.OrdinalIgnoreCase);
                if (!isLonger && Math.Abs(candidate.Length - name.Length) > bestRank.Item1 / 2)
                    continue;
                var distance = Distance(name, candidate);
                if (distance * 2 > Math.Max(name.Length, candidate.Length) && !Holds(name, candidate) && !Holds(candidate, name))
                    continue;
                var rank = (isLonger ? Math.Min(2 * distance, 3) : 2 * distance, distance);
                if (rank.CompareTo(bestRank) < 0 || (rank == bestRank && string.CompareOrdinal(candidate, best) < 0))
                    (best, bestRank) = (candidate, rank);
            }

            return best;
        }

        /// <summary>Whether two names are so alike that one has probably become the other. Being the nearest is not enough.</summary>
        public static bool AreAlike(string a, string? b)
        {
            if (b == null || Math.Max(a.Length, b.Length) > MaxLength)
                return false;
            var stem = Math.Max(4, Math.Min(a.Length, b.Length) * 3 / 4);
            return Holds(a, b) || Holds(b, a) || Distance(a, b) * 3 <= Math.Max(a.Length, b.Length)
                || (Math.Min(a.Length, b.Length) >= stem && string.Compare(a, 0, b, 0, stem, StringComparison.OrdinalIgnoreCase) == 0);
        }

        private static bool Holds(string whole, string part) =>
            part.Length >= 4 && CultureInfo.InvariantCulture.CompareInfo.IndexOf(whole, part, CompareOptions.OrdinalIgnoreCase) >= 0;

        // Insertions, deletions, replacements and swaps of neighbours; letter case is free.
        private static int Distance(string a, string b)
        {
            a = a.ToUpperInvariant();
            b = b.ToUpperInvariant();
            var width = b.Length + 1;
            Span<int> rows = stackalloc int[3 * width];
            for (var j = 0; j < width; j++)
                rows[j] = j;
            for (var i = 1; i <= a.Length; i++)
            {
                var row = rows.Slice(i % 3 * width, width);
                var previous = rows.Slice((i + 2) % 3 * width, width);
                var earlier = rows.Slice((i + 1) % 3 * width, width);
                row[0] = i;
                for (var j = 1; j < width; j++)
                {
                    row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                    if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                        row[j] = Math.Min(row[j], earlier[j - 2] + 1);
                }
            }

            return rows[a.Length % 3 * width + b.Length];
        }
    }
}
