using Tenon.Workspace.Editing;

namespace Tenon.Workspace.Inspecting;

internal sealed partial class FileHost
{
    private (UnityProject Project, int Version, (string Scope, string Name)[] Names)? _aliases;

    private bool _isIncomplete;

    public override bool KnowsAllAliases => !_isIncomplete && AliasIndex.Of(_session.Project).WhyIncomplete == null;

    /// <summary>A file that is open counts as it is now, and not as it was saved.</summary>
    public override IEnumerable<(string Scope, string Name)> Aliases()
    {
        if (_aliases is { } known && known.Project == _session.Project && known.Version == _session.Version)
            return known.Names;
        var saved = AliasIndex.Of(_session.Project).Aliases;
        var open = _session.Unsaved.Concat(saved.Select(alias => _session.At(alias.Asset.Path)).OfType<OpenFile>()).Distinct();
        _aliases = (_session.Project, _session.Version,
            open.SelectMany(file => AliasIndex.NamesIn(file.Content, _session, _ => _isIncomplete = true))
            .Concat(saved.Where(alias => _session.At(alias.Asset.Path) == null).Select(alias => (alias.Scope, alias.Name))).ToArray());
        return _aliases.Value.Names;
    }
}
