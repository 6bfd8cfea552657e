using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Stored
{
    internal sealed partial class FileHost
    {
        private (UnityProject Project, int Version, (string Scope, string Name)[] Names)? _aliases;

        public override bool KnowsAllAliases => AliasIndex.Of(_session.Project).Doubt == null;

        /// <summary>A file that is open counts as it is now, and not as it was saved.</summary>
        public override IEnumerable<(string Scope, string Name)> Aliases()
        {
            if (_aliases is { } known && known.Project == _session.Project && known.Version == _session.Version)
                return known.Names;
            var saved = AliasIndex.Of(_session.Project).Aliases;
            var open = _session.Unsaved.Concat(saved.Select(alias => _session.At(alias.Asset.Path)).OfType<OpenFile>()).Distinct();
            _aliases = (_session.Project, _session.Version, open.SelectMany(file => AliasIndex.NamesIn(file.Content, _session))
                .Concat(saved.Where(alias => _session.At(alias.Asset.Path) == null).Select(alias => (alias.Scope, alias.Name))).ToArray());
            return _aliases.Value.Names;
        }
    }
}
