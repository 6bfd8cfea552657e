namespace Tenon.Workspace.Editing;

/// <summary>
/// A project with edits that are not saved yet, and their history. Every file sees the others as edited. It serves one thread.
/// </summary>
internal sealed class EditSession : IAssets
{
    private readonly Dictionary<string, OpenFile> _files = new Dictionary<string, OpenFile>();
    private readonly Dictionary<OpenFile, AssetView> _views = new Dictionary<OpenFile, AssetView>();
    private readonly Dictionary<Asset, (OpenFile File, PendingEdits Edits)> _pending = [];
    private IReadOnlyDictionary<Asset, AssetFile>? _editedElsewhere;
    private UndoStep? _step;
    private int _holds;

    public EditSession(UnityProject project, ISchema schema)
        : this(project, new TypePlans(schema, project.Settings.Version))
    {
    }

    public EditSession(UnityProject project, TypePlans plans) => (Project, Plans) = (project, plans);

    public UnityProject Project { get; private set; }

    public TypePlans Plans { get; private set; }

    /// <summary>Hears of each search that gives up. A write that depends on one is refused whether or not anyone listens.</summary>
    public Action<AssetFile, IncompleteSearch>? OnIncomplete { get; init; }

    public History History { get; } = new History();

    /// <summary>Changes whenever any file does.</summary>
    public int Version { get; private set; }

    /// <summary>Changes whenever a file may have gained or lost objects, which no edit of a value does.</summary>
    public int Replacements { get; private set; }

    public IEnumerable<OpenFile> Unsaved => _files.Values.Where(file => file.IsUnsaved);

    public IEnumerable<OpenFile> Conflicts => _files.Values.Where(file => file.IsInConflict);

    /// <summary>The file at a path, if it is open.</summary>
    public OpenFile? At(string path) => _files.GetValueOrDefault(path);

    /// <exception cref="TenonException">The file cannot be read.</exception>
    public OpenFile Open(string path) => At(path)
        ?? Open(Project.Index.At(path) ?? throw new TenonException($"{path} is not in the project."));

    /// <inheritdoc cref="Open(string)"/>
    public OpenFile Open(Asset asset) => At(asset.Path) ?? (_files[asset.Path] = new OpenFile(asset, Project.Boundary));

    /// <summary>Opens a file that has been read already.</summary>
    public OpenFile Open(AssetFile content) => _files[content.Asset.Path] = new OpenFile(content);

    public AssetView ViewOf(OpenFile file) => _views.TryGetValue(file, out var view) ? view : _views[file] = ViewOf(file.Content);

    public AssetView ViewOf(AssetFile file) => new(file, this, Plans, search => OnIncomplete?.Invoke(file, search));

    public AssetLookup Find(AssetGuid guid, bool isScript = false) => Project.Find(guid, isScript);

    public AssetContent Load(AssetGuid guid) => Project.Index.Find(guid) is { } asset ? Load(asset) : default;

    /// <summary>A file as it is edited, without opening it.</summary>
    public AssetContent Load(Asset asset) => (At(asset.Path)?.Content ?? _editedElsewhere?.GetValueOrDefault(asset)) is { } file
        ? new AssetContent(file.Yaml.Text, file, null, null)
        : Project.Store.Load(asset);

    /// <summary>From now on, reads some files as other sessions have edited them.</summary>
    public void See(IReadOnlyDictionary<Asset, AssetFile> editedElsewhere) => Change(() => _editedElsewhere = editedElsewhere);

    /// <summary>Starts an undo step.</summary>
    public void Begin(string label) => _step = new UndoStep(label);

    /// <summary>Ends the step, or with <paramref name="isKept"/> false takes back what it has done so far.</summary>
    /// <exception cref="TenonException">The edits cannot be applied, and are taken back.</exception>
    public void End(bool isKept)
    {
        var (step, isApplied) = (_step!, false);
        try
        {
            if (isKept)
                ApplyEdits();
            isApplied = isKept;
        }
        finally
        {
            _step = null;
            _pending.Clear();
            if (!isApplied)
                Change(step.Swap);
        }

        if (isApplied && !step.Versions.All(other => OpenFile.Same(other.Key.Bytes, other.Value)))
            History.Add(step);
    }

    public void Undo() => Change(History.Undo, History.Last?.IsReplacement == true);

    public void Redo() => Change(History.Redo, History.Next?.IsReplacement == true);

    /// <summary>Undoes a step without trace, if it is still the last. A value that is being typed replaces itself so.</summary>
    public void TakeBack(UndoStep? step)
    {
        if (step != null && step == History.Last)
            Change(History.TakeBack);
    }

    /// <summary>Collects edits to a file, within a step. They are applied when an edited object is read again, or the step ends.</summary>
    public PendingEdits EditsOf(OpenFile file)
    {
        if (file.Asset.Origin == AssetOrigin.CachedPackage)
            throw new TenonException($"{file.Asset.Path} is in a package that cannot be changed.");
        if (!_pending.TryGetValue(file.Asset, out var pending))
            _pending[file.Asset] = pending = (file, new PendingEdits(file.Content));
        return pending.Edits;
    }

    /// <summary>Makes edits that do not depend on each other. None is applied meanwhile, so each sees the files as they were.</summary>
    public void Together(Action edits)
    {
        _holds++;
        try
        {
            edits();
        }
        finally
        {
            _holds--;
        }
    }

    /// <summary>Applies the collected edits if any is to an object or to its sources, and says whether it did.</summary>
    public bool ApplyEditsOf(UnityObject item)
    {
        if (_pending.Count == 0 || _holds > 0)
            return false;
        if (!item.Layers
            .Any(layer => _pending.TryGetValue(layer.File.Asset, out var pending) && pending.Edits.Edited.Contains(layer.FileId)))
        {
            return false;
        }

        ApplyEdits();
        return true;
    }

    /// <summary>Applies the collected edits, and then removes what they have left unused.</summary>
    public void ApplyEdits()
    {
        while (_pending.Count > 0)
        {
            var round = _pending.Values.ToArray();
            _pending.Clear();
            foreach (var (file, edits) in round)
            {
                if (edits.ToSplices() is not { Length: > 0 } splices)
                    continue;
                _step!.Versions.TryAdd(file, file.Bytes);
                Change(() => file.Apply(splices));
            }

            Together(() => Array.ForEach(round, applied => applied.Edits.RemoveWhatWasLetGo(this, applied.File)));
        }
    }

    /// <summary>Writes all of some files, or none.</summary>
    /// <exception cref="TenonException">A file cannot be written. The edits stay.</exception>
    public void Save(IReadOnlyList<OpenFile> files, Disk? disk = null)
    {
        foreach (var file in files)
            file.RequireWritable();
        Projects.Commit(Project.Root, [.. files.SelectMany(file => file.ToChanges())], disk);
        foreach (var file in files)
            file.Accept(file.Bytes);
    }

    /// <summary>Gives a file other content, as one step.</summary>
    /// <exception cref="TenonException">The content is not Unity's YAML.</exception>
    public void Replace(OpenFile file, string label, byte[] bytes)
    {
        RequireReadable(file, bytes);
        _step = new UndoStep(label) { IsReplacement = true, Versions = { [file] = file.Bytes } };
        Change(() => file.Replace(bytes), isReplacement: true);
        End(isKept: true);
    }

    /// <summary>
    /// Ends a conflict with some content, which the next save writes over what is on disk. Undo gives the edits back.
    /// </summary>
    /// <exception cref="TenonException">The content is not Unity's YAML, and the conflict stays.</exception>
    public void Resolve(OpenFile file, string label, byte[]? onDisk, byte[]? content)
    {
        if (content != null)
            RequireReadable(file, content);
        if (content != file.Bytes)
            History.Forget(file);
        file.Accept(onDisk);
        if (content != null)
            Replace(file, label, content);
        else
            Change(() => _files.Remove(file.Asset.Path), isReplacement: true);
    }

    /// <summary>
    /// Moves on to the project as it is on disk now. A file that has changed there is read again, or is in conflict if it has edits.
    /// </summary>
    public void Rebase(UnityProject project, ISchema schema) => Change(() =>
    {
        (Project, Plans) = (project, new TypePlans(schema, project.Settings.Version));
        var kept = Unsaved.Concat(History.Files).Distinct().ToArray();
        _files.Clear();
        foreach (var file in kept)
        {
            var moved = project.Index.Find(file.Asset.Meta.Guid) is { } found && !kept.Any(other => other.Asset.Path == found.Path)
                ? found : null;
            file.MoveTo(project.Index.At(file.Asset.Path) ?? moved ?? file.Asset, project.Boundary);
            if ((file.IsInConflict = HasChanged(file)) && !file.IsUnsaved)
                History.Forget(file);
            else
                _files[file.Asset.Path] = file;
        }
    });

    private static bool HasChanged(OpenFile file)
    {
        try
        {
            var onDisk = file.ReadDisk();
            if (OpenFile.Same(onDisk, file.Bytes))
                file.Accept(file.Bytes);
            return !OpenFile.Same(onDisk, file.Saved);
        }
        catch (TenonException)
        {
            return true;
        }
    }

    private static void RequireReadable(OpenFile file, byte[] bytes)
    {
        if (new AssetReader().Read(file.Asset.With(bytes)) is { File: null } content)
            throw new TenonException(content.WhyUnread(file.Asset).ToString());
    }

    private void Change(Action change, bool isReplacement = false)
    {
        change();
        _views.Clear();
        Version++;
        Replacements += isReplacement ? 1 : 0;
    }
}
