namespace Tenon.Workspace.Editing;

/// <summary>A file as it is on disk, and as it has been edited.</summary>
internal sealed class OpenFile
{
    private ProjectBoundary? _boundary;
    private SpliceLog? _log;
    private AssetFile? _content;
    private bool? _isUnsaved;
    private byte[]? _meta;

    /// <exception cref="TenonException">The file cannot be read as Unity's YAML.</exception>
    public OpenFile(Asset asset, ProjectBoundary boundary)
    {
        (Asset, _boundary) = (asset, boundary);
        Saved = Bytes = asset.Unsaved ?? ReadDisk() ?? throw new TenonException($"{asset.Path} is no longer on disk.");
        var content = new AssetReader().Read(asset.With(Bytes));
        _content = new AssetFile(asset, content.File?.Yaml ?? throw new TenonException(content.WhyUnread(asset).ToString()));
    }

    /// <summary>For a command that has just read the file, and commits <see cref="ToChanges"/> at once.</summary>
    public OpenFile(AssetFile content)
    {
        var text = content.Yaml.Text;
        (Asset, _content, _log) = (content.Asset, content, new SpliceLog(text.Length));
        Saved = Bytes = text.ToSavedForm(text.Bytes[..text.Length]);
    }

    public Asset Asset { get; private set; }

    /// <summary>The bytes that were last read or written; null for a file that has been deleted since.</summary>
    public byte[]? Saved { get; private set; }

    public byte[] Bytes { get; private set; }

    public AssetFile Content => _content ??= new AssetFile(Asset, YamlFile.Parse(Utf8Text.From(Bytes)));

    public bool IsUnsaved => _isUnsaved ??= !Same(Bytes, Saved);

    /// <summary>Whether it was found changed or deleted on disk while it had edits.</summary>
    public bool IsInConflict { get; set; }

    public static bool Same(byte[]? a, byte[]? b) => a == b || (a != null && b != null && a.AsSpan().SequenceEqual(b));

    /// <summary>What is on disk now; null where the file is gone.</summary>
    /// <exception cref="TenonException">It cannot be read.</exception>
    public byte[]? ReadDisk() => Guard(() => new FileInfo(_boundary!.PathOf(Asset)) switch
    {
        { Exists: false } => null,
        { Length: 0 } => Array.Empty<byte>(),
        { Length: > AssetReader.MaxLength } => throw new TenonException($"{Asset.Path} is larger than 1 GiB."),
        var file => File.ReadAllBytes(file.FullName),
    });

    public void Replace(byte[] bytes)
    {
        _meta ??= Guard(
            () => Asset.MetaFile is { } meta && _boundary?.Holds(meta.FullPath) == true && File.Exists(meta.FullPath) ? meta.ReadBytes()
            : null);
        (Bytes, _content, _isUnsaved, _log) = (bytes, null, null, null);
    }

    public void Apply(IReadOnlyList<Splice> splices)
    {
        var log = _log;
        Replace(Splice.Apply(Content.Yaml.Text, splices));
        (_log = log)?.Add(splices);
    }

    /// <summary>Takes what is on disk as the version that a save replaces.</summary>
    public void Accept(byte[]? onDisk) => (Saved, IsInConflict, _isUnsaved) = (onDisk, false, null);

    /// <summary>Follows the file into a newer listing of the project.</summary>
    public void MoveTo(Asset asset, ProjectBoundary boundary) =>
        (Asset, _boundary, _content) = (asset, boundary, _content == null ? null : new AssetFile(asset, _content.Yaml));

    /// <summary>What saving the edits takes. A file that was deleted meanwhile gets its meta file back too.</summary>
    public IEnumerable<FileChange> ToChanges()
    {
        if (_log != null)
        {
            var change = new FileChange(Asset, Utf8Text.From(Saved!));
            _log.Between(Content.Yaml.Text).ForEach(change.Add);
            return [change];
        }

        var lostMeta = Saved == null && _meta != null && !File.Exists(Asset.MetaFile!.FullPath) ? Asset.MetaFile : null;
        return [FileChange.Whole(Asset, Saved, Bytes), .. lostMeta == null ? [] : new[] { FileChange.Whole(lostMeta, null, _meta) }];
    }

    /// <exception cref="TenonException">The file has changed since it was read, or is read-only.</exception>
    public void RequireWritable()
    {
        if (IsInConflict = !Same(ReadDisk(), Saved))
            throw new TenonException($"{Asset.Path} has changed on disk since it was opened, so it was not overwritten.");
        if (FilePermissions.IsReadOnly(new FileInfo(_boundary!.PathOf(Asset))))
            throw new TenonException($"{Asset.Path} is read-only. Check it out, and save again.");
    }

    private byte[]? Guard(Func<byte[]?> access)
    {
        try
        {
            return access();
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error))
        {
            throw new TenonException($"{Asset.Path}: {error.Message}", error);
        }
    }
}
