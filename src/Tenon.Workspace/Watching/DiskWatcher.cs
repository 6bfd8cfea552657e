namespace Tenon.Workspace.Watching;

/// <summary>
/// Tells when something in a project's folders may have changed. Where the system cannot watch them, it tells now and then.
/// </summary>
internal sealed class DiskWatcher : IDisposable
{
    private static readonly TimeSpan PollPeriod = TimeSpan.FromSeconds(5);
    private static readonly string[] Folders = ["Assets", "Packages", "ProjectSettings"];

    private readonly Dictionary<string, FileSystemWatcher> _watchers = [];
    private readonly Action _changed;
    private readonly Timer _poll;
    private bool _isStopped;

    public DiskWatcher(Action changed) => (_changed, _poll) = (changed, new Timer(_ => changed()));

    /// <summary>Starts on those of the project's folders that are new.</summary>
    public void Watch(UnityProject project)
    {
        var folders = Folders.Select(name => Paths.Find(project.Root, name)).OfType<string>()
            .Concat(project.Packages.Present.Where(package => package.Origin == AssetOrigin.LocalPackage)
                .Select(package => package.Folder));
        lock (_watchers)
        {
            foreach (var folder in folders.Where(project.Boundary.Holds).Select(Paths.Real))
            {
                if (!_isStopped && !_watchers.Keys.Any(watched => Paths.IsWithin(folder, watched)))
                    Start(_watchers[folder] = new FileSystemWatcher(folder) { IncludeSubdirectories = true });
            }
        }
    }

    public void Dispose()
    {
        lock (_watchers)
        {
            _isStopped = true;
            foreach (var watcher in _watchers.Values)
                watcher.Dispose();
            _poll.Dispose();
        }
    }

    private void Start(FileSystemWatcher watcher)
    {
        void Tell(object sender, FileSystemEventArgs change) => _changed();
        watcher.Changed += Tell;
        watcher.Created += Tell;
        watcher.Deleted += Tell;
        watcher.Renamed += Tell;
        watcher.Error += (_, failure) =>
        {
            if (failure.GetException() is InternalBufferOverflowException)
                _changed();
            else
                _poll.Change(PollPeriod, PollPeriod);
        };
        try
        {
            watcher.EnableRaisingEvents = true;
        }
        catch (IOException)
        {
            _poll.Change(PollPeriod, PollPeriod);
        }
    }
}
