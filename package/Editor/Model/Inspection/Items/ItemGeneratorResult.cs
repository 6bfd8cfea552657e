using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon
{
    /// <summary>What one run of a generator did, by the names of the items.</summary>
    public sealed class ItemGeneratorResult
    {
        private const int MaxNamed = 10;

        internal ItemGeneratorResult(string[] created, string[] updated, string[] removed, string[] kept) =>
            (Created, Updated, Removed, Kept) = (created, updated, removed, kept);

        /// <summary>The new items.</summary>
        public IReadOnlyList<string> Created { get; }

        /// <summary>The items whose name or fields were changed.</summary>
        public IReadOnlyList<string> Updated { get; }

        /// <summary>The items that no template asked for, where the generator removes those.</summary>
        public IReadOnlyList<string> Removed { get; }

        /// <summary>The fields, as <c>Item.field</c>, that differ from their template because they were edited by hand.</summary>
        public IReadOnlyList<string> Kept { get; }

        /// <summary>A line for each kind of change.</summary>
        public override string ToString()
        {
            var lines = new[] { ("Created", Created), ("Updated", Updated), ("Removed", Removed), ("Kept as edited by hand", Kept) }
                .Where(part => part.Item2.Count > 0).Select(part => $"{part.Item1}: {string.Join(", ", part.Item2.Take(MaxNamed))}"
                    + (part.Item2.Count > MaxNamed ? FormattableString.Invariant($" and {part.Item2.Count - MaxNamed} more") : ""));
            return string.Join("\n", lines.DefaultIfEmpty("Nothing changed."));
        }
    }
}
