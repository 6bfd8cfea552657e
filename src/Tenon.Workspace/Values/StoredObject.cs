namespace Tenon.Workspace.Values;

/// <summary>An object of a file, as the values of an inspector reach it.</summary>
internal class StoredObject
{
    public StoredObject(AssetView view, UnityObject item)
        : this(view.Plans) => (View, Item) = (view, item);

    protected StoredObject(TypePlans plans) => (Plans, View, Item) = (plans, null!, null!);

    public virtual AssetView View { get; }

    /// <summary>Replaced after each edit of the file.</summary>
    public virtual UnityObject Item { get; }

    public TypePlans Plans { get; }

    public virtual IValueWriter Writer => throw new TenonException("This object is not open for editing.");

    /// <summary>Whether it has a script, whose class is on disk.</summary>
    public bool HasScript => Item.Shape?.ClassId == ClassIds.MonoBehaviour && Open() != null;

    /// <summary>What names an object wherever it is pointed at from.</summary>
    public static string KeyOf(UnityObject item) => FormattableString.Invariant($"{item.File.Asset.Path}#{item.FileId}");

    /// <summary>Its fields; null where its class is not on disk.</summary>
    public FileValue? Open() => View.Scripts.ClassOf(Item) is { } type && Plans.Schema.Find(type.Assembly, type.FullName) != null
        ? new FileValue(this, Plans.RecordOf(type)) : null;
}
