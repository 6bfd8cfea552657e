using System.Collections.Generic;
using System.Linq;
using UnityEngine;

namespace Tenon.Editors
{
    internal sealed partial class EditorHost
    {
        public override bool KnowsAllAliases => SavedAliases.Index is { WhyIncomplete: null };

        /// <summary>Loaded tables come first: they have unsaved edits, and a name that they define needs no look at the disk.</summary>
        public override IEnumerable<(string Scope, string Name)> Aliases()
        {
            foreach (var table in Resources.FindObjectsOfTypeAll<AliasTable>())
            {
                foreach (var entry in table.aliases.Where(entry => !string.IsNullOrWhiteSpace(entry.name)))
                    yield return (table.scope.Trim(), entry.name.Trim());
            }

            foreach (var (_, scope, name) in SavedAliases.Index?.Aliases ?? Enumerable.Empty<(Model.Project.Asset, string, string)>())
                yield return (scope, name);
        }
    }
}
