using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;

namespace Tenon.Workspace.Bulk;

/// <summary>The part of a <see cref="BulkRun"/> that concerns one file. It serves one thread.</summary>
internal sealed class FileWork
{
    private readonly HashSet<long> _failed = [];
    private OpenFile? _open;

    public FileWork(BulkRun run, AssetFile file)
    {
        (Owner, Session) = (run, run.NewSession());
        View = Session.ViewOf(file);
    }

    public BulkRun Owner { get; }

    public BulkPlan Plan => Owner.Plan;

    public EditSession Session { get; }

    /// <summary>The file as it was read. Edits do not change this view.</summary>
    public AssetView View { get; }

    public Asset Asset => View.File.Asset;

    /// <summary>The file, opened for editing.</summary>
    public OpenFile Open => _open ??= StartEditing();

    /// <summary>The edits that are not applied yet.</summary>
    public PendingEdits Edits => Session.EditsOf(Open);

    /// <summary>Does the work, and adds the file's change to the plan.</summary>
    public void Run(Action<FileWork> work)
    {
        try
        {
            work(this);
            Session.ApplyEdits();
            if (_open is { IsUnsaved: true })
                Plan.Add(_open.ToChanges());
        }
        catch (TenonException error)
        {
            Plan.Stop(new Remark(Asset.Path, 1, error.Message));
        }
    }

    /// <summary>Does something to one object. An error stops the plan and names the object, and the other objects go on.</summary>
    public void Try(UnityObject item, Action action)
    {
        try
        {
            if (!HasFailed(item))
                action();
        }
        catch (TenonException error)
        {
            _failed.Add(item.FileId);
            Plan.Stop(About(item, error.Message));
        }
    }

    public bool HasFailed(UnityObject item) => _failed.Contains(item.FileId);

    /// <summary>An object of <see cref="View"/>, as the edits leave it.</summary>
    public EditedObject Edit(UnityObject item)
    {
        _ = Open;
        return new EditedObject(Session, ObjectAddress.Of(item));
    }

    public ObjectKind KindOf(UnityObject item) => ObjectKind.Of(Owner.Project, View, item);

    /// <summary>A sentence about an object of <see cref="View"/>, after its name and at its line.</summary>
    public Remark About(UnityObject item, string message) => new(
        Asset.Path, (item.Instance?.Document ?? item.Definition!).Root.Line, $"{View.PathOf(item)} ({KindOf(item).Name}): {message}");

    private OpenFile StartEditing()
    {
        Session.Begin("Change");
        return Session.Open(View.File);
    }
}
