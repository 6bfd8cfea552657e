using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Watching;

/// <summary>Finds what uses an asset, in the background, in the project as it was last checked.</summary>
internal sealed class Users : IDisposable
{
    private readonly WatchedProject _workspace;
    private readonly Job _job;
    private readonly Dictionary<string, (UnityProject Project, IReadOnlyList<Usage> Usages, int Unread)> _found = [];
    private readonly Dictionary<string, (Asset Asset, UnityProject Project, ISchema Schema)> _wanted = [];

    public Users(WatchedProject workspace) =>
        (_workspace, _job) = (workspace, workspace.Background(TimeSpan.FromMilliseconds(100), Search));

    /// <summary>The last answer, while a newer one is looked for; null until there is one. The caller holds the gate.</summary>
    public (IReadOnlyList<Usage> Usages, int Unread)? Of(Asset asset)
    {
        var isKnown = _found.TryGetValue(asset.Path, out var found);
        if (_workspace.Checked is var (_, project) && found.Project != project && _wanted.GetValueOrDefault(asset.Path).Project != project)
        {
            _wanted.Clear();
            _wanted[asset.Path] = (asset, project, _workspace.Session.Plans.Schema);
            _job.Request();
        }

        return isKnown ? (found.Usages, found.Unread) : null;
    }

    public void Dispose() => _job.Dispose();

    private void Search()
    {
        (Asset Asset, UnityProject Project, ISchema Schema) wanted;
        lock (_workspace.Gate)
            wanted = _wanted.Values.Single();
        var (usages, unread) = new AssetUsages(wanted.Asset.Meta.Guid, wanted.Asset.Path).Run(wanted.Project, wanted.Schema);
        lock (_workspace.Gate)
        {
            foreach (var (path, _) in _found.Where(entry => entry.Value.Project != wanted.Project).ToArray())
                _found.Remove(path);
            _found[wanted.Asset.Path] = (wanted.Project, usages, unread);
        }
    }
}
