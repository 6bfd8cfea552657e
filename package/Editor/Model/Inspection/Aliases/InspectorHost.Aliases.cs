using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Inspection
{
    internal abstract partial class InspectorHost
    {
        /// <summary>Whether <see cref="Aliases"/> has all that the project defines.</summary>
        public virtual bool KnowsAllAliases => false;

        /// <summary>The entries of the project's alias tables, those that are quickest to find first. Repeats are allowed.</summary>
        public virtual IEnumerable<(string Scope, string Name)> Aliases() => Enumerable.Empty<(string, string)>();
    }
}
