namespace Tenon.Workspace.Editing;

/// <summary>One thing that the user did.</summary>
internal sealed class UndoStep
{
    public UndoStep(string label) => Label = label;

    public string Label { get; }

    /// <summary>Whether it gave a file other content altogether.</summary>
    public bool IsReplacement { get; set; }

    /// <summary>
    /// The content that <see cref="Swap"/> gives each file: its old one while the step is done, and its new one while undone.
    /// </summary>
    public Dictionary<OpenFile, byte[]> Versions { get; } = new Dictionary<OpenFile, byte[]>();

    /// <summary>What could be redone before it, in case it is taken back.</summary>
    public UndoStep[] Displaced { get; set; } = System.Array.Empty<UndoStep>();

    public void Swap()
    {
        foreach (var (file, bytes) in Versions.ToArray())
        {
            Versions[file] = file.Bytes;
            file.Replace(bytes);
        }
    }
}

/// <summary>The steps that can be undone and redone.</summary>
internal sealed class History
{
    /// <summary>The most bytes of earlier versions that are kept. The oldest steps go first.</summary>
    private const long MaxBytes = 512 << 20;

    private readonly List<UndoStep> _done = new List<UndoStep>(), _undone = new List<UndoStep>();

    /// <summary>What <see cref="Undo"/> would take back; null where there is nothing.</summary>
    public UndoStep? Last => _done.LastOrDefault();

    public UndoStep? Next => _undone.LastOrDefault();

    /// <summary>Counts the steps that were made, undone or redone.</summary>
    public int Moves { get; private set; }

    public IEnumerable<OpenFile> Files => _done.Concat(_undone).SelectMany(step => step.Versions.Keys);

    public void Add(UndoStep step)
    {
        if (Last != null)
            Last.Displaced = System.Array.Empty<UndoStep>();
        step.Displaced = _undone.ToArray();
        _undone.Clear();
        _done.Add(step);
        Moves++;
        while (_done.Count > 1 && _done.Sum(kept => kept.Versions.Values.Sum(bytes => (long)bytes.Length)) > MaxBytes)
            _done.RemoveAt(0);
    }

    public void Undo() => Move(_done, _undone);

    public void Redo() => Move(_undone, _done);

    /// <summary>Undoes the last step as if it had never been made.</summary>
    public void TakeBack()
    {
        var step = Last!;
        Undo();
        _undone.Clear();
        _undone.AddRange(step.Displaced);
    }

    /// <summary>Drops the versions of a file, which would undo what someone else has written to it.</summary>
    public void Forget(OpenFile file)
    {
        foreach (var step in _done.Concat(_undone))
        {
            step.Versions.Remove(file);
            step.Displaced = System.Array.Empty<UndoStep>();
        }

        _done.RemoveAll(step => step.Versions.Count == 0);
        _undone.RemoveAll(step => step.Versions.Count == 0);
        Moves++;
    }

    private void Move(List<UndoStep> from, List<UndoStep> to)
    {
        if (from.Count == 0)
            return;
        to.Add(from[from.Count - 1]);
        from.RemoveAt(from.Count - 1);
        to[to.Count - 1].Swap();
        Moves++;
    }
}
