using Tenon.Scripts;
using Tenon.Workspace.Checks;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;

namespace Tenon.Workspace.Watching;

/// <summary>
/// The project that all pages share: its edits, and the background work that keeps up with them and with the disk. It outlives any
/// connection. Whoever uses <see cref="Session"/> holds <see cref="Gate"/>.
/// </summary>
internal sealed class WatchedProject : IDisposable
{
    private static readonly Dictionary<string, byte[]> NoEdits = [];

    private readonly string _root;
    private readonly CacheStore _cache;
    private readonly Job _reading, _checking;
    private readonly DiskWatcher _watcher;
    private ProjectCode? _code;
    private long _listings, _listed;
    private ulong _stamps;

    /// <exception cref="TenonException">Tenon's settings are wrong.</exception>
    public WatchedProject(string root, Action<string> log)
    {
        (_root, Log) = (root, log);
        var isCacheInside = new ProjectBoundary(root, new PackageSet(root))
            .Holds(Path.Combine(Paths.Find(root, "Library") ?? root, "Tenon"));
        _cache = isCacheInside ? Projects.CacheOf(root).ForWriting : CacheStore.None;
        Session = new EditSession(List(NoEdits), new ProjectSchema());
        Catalog = new Catalog(Session.Project, Session.Plans.Schema, null);
        _reading = Background(TimeSpan.FromMilliseconds(100), ReadDisk);
        _checking = Background(TimeSpan.FromMilliseconds(300), Check);
        Users = new Users(this);
        _watcher = new DiskWatcher(_reading.Request);
        _reading.Request();
    }

    /// <summary>Raised on any thread when pages have something new to show.</summary>
    public event Action? Changed;

    public Lock Gate { get; } = new();

    public Action<string> Log { get; }

    public EditSession Session { get; }

    public Catalog Catalog { get; private set; }

    public Users Users { get; }

    /// <summary>False while scripts are read for the first time.</summary>
    public bool HasCode => _code != null;

    public bool IsChecking => _code == null || _checking.IsBusy;

    /// <summary>What the last check found, with the edits that it saw.</summary>
    public (CheckResult Result, UnityProject Project)? Checked { get; private set; }

    /// <summary>Why the project could not be read or checked the last time.</summary>
    public string? Fault { get; private set; }

    /// <summary>Says that the session has changed.</summary>
    public void Edited()
    {
        _checking.Request();
        Changed?.Invoke();
    }

    /// <summary>Writes all of some files, or none.</summary>
    /// <exception cref="TenonException">A file cannot be written. The edits stay.</exception>
    public void Save(IReadOnlyList<OpenFile> files)
    {
        try
        {
            Session.Save(files);
        }
        finally
        {
            // Until it is listed again, the project has what the files held before.
            _reading.Request();
            Changed?.Invoke();
        }
    }

    /// <summary>Lists the files again at once, as after adding one.</summary>
    public void Relist() => Adopt(Interlocked.Increment(ref _listings), List(NoEdits), _code!);

    public Job Background(TimeSpan pause, Action work) => new(pause, () =>
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Fault = Explain(error);
        }
    }, () => Changed?.Invoke());

    /// <summary>What to tell the user about an error. One that is Tenon's own fault is also logged.</summary>
    public string Explain(Exception error)
    {
        if (error is TenonException || FileProblem.IsAboutFile(error))
            return error.Message;
        foreach (var line in error.ToString().Split('\n'))
            Log(line.TrimEnd());
        return $"Tenon failed: {error.Message} This is a fault in Tenon; the terminal has the lines to report. Your edits are kept.";
    }

    public void Dispose()
    {
        _watcher.Dispose();
        _reading.Dispose();
        _checking.Dispose();
        Users.Dispose();
    }

    private static ulong StampsOf(UnityProject project) => project.Index.Assets.Concat(project.Index.OrphanMetas)
        .Aggregate(default(Fingerprint).Add(string.Join(' ', project.Packages.Absent)), (all, asset) => all.Add(asset.Path)
            .Add(asset.Kind == AssetKind.Folder ? 0 : asset.Stamp.Value).Add(asset.MetaFile?.Stamp.Value ?? 0)).Value;

    private UnityProject List(IReadOnlyDictionary<string, byte[]> unsaved) => new(_root, _cache, unsaved: unsaved);

    private void ReadDisk()
    {
        _watcher.Watch(Session.Project);
        var (listing, project) = (Interlocked.Increment(ref _listings), List(NoEdits));
        if (StampsOf(project) == _stamps && Fault == null)
            return;
        Adopt(listing, project, CodeReader.Read(project));
        _watcher.Watch(project);
    }

    private void Adopt(long listing, UnityProject project, ProjectCode code)
    {
        lock (Gate)
        {
            if (listing < _listed)
                return;
            (_listed, _code, _stamps, Fault) = (listing, code, StampsOf(project), null);
            Session.Rebase(project, code.Schema);
            Catalog = new Catalog(project, code.Schema, Catalog);
        }

        _checking.Request();
    }

    private void Check()
    {
        Dictionary<string, byte[]> unsaved;
        (UnityProject Project, ProjectCode? Code, Catalog Catalog) now;
        lock (Gate)
        {
            unsaved = Session.Unsaved.ToDictionary(file => file.Asset.Path, file => file.Bytes);
            now = (Session.Project, _code, Catalog);
        }

        if (now.Code == null)
            return;
        now.Catalog.FindTypes();
        Changed?.Invoke();
        var project = unsaved.Count == 0 ? now.Project : List(unsaved);
        var result = new Checker(project).Run(now.Code);
        lock (Gate)
            Checked = (result, project);
    }
}
