using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>An object of an open file. It is found again by its address after each edit.</summary>
internal sealed class EditedObject : StoredObject
{
    private int _version = -1;
    private (AssetView View, UnityObject Item) _found;

    public EditedObject(EditSession session, ObjectAddress address)
        : base(session.Plans) => (Session, Address) = (session, address);

    public EditSession Session { get; }

    public ObjectAddress Address { get; }

    public OpenFile File => Session.Open(Address.Path);

    /// <summary>Where the ids of new managed objects come from.</summary>
    public IdSource Ids { get => field ??= IdSource.Random(); set; }

    public override ValueWriter Writer => new(this);

    public override AssetView View => Found.View;

    public override UnityObject Item => Found.Item;

    private (AssetView View, UnityObject Item) Found
    {
        get
        {
            if (_version != Session.Version)
                Find();
            if (Session.ApplyEditsOf(_found.Item))
                Find();
            return _found;
        }
    }

    /// <summary>Edits the object. All that it reads meanwhile is as it was before.</summary>
    public void Edit(Action<PendingEdits> edit)
    {
        var id = Item.FileId;
        Session.Together(() =>
        {
            var edits = Session.EditsOf(File);
            edit(edits);
            edits.Edited.Add(id);
        });
    }

    private void Find()
    {
        var view = Session.ViewOf(File);
        _found = (view, Address.In(view) ?? throw new TenonException($"The object is no longer in {Address.Path}."));
        _version = Session.Version;
    }
}
