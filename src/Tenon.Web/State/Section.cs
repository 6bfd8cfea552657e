namespace Tenon.Web.State;

/// <summary>One part of the inspector: an object of one type from each thing that is selected.</summary>
internal sealed class Section(Page page, ObjectKind kind, ObjectAddress[] addresses)
{
    private static readonly string[] GameObjectKeys = ["m_Name", "m_IsActive", "m_TagString", "m_Layer"];

    private readonly EditedObject[] _owners = [.. addresses.Select(address => new EditedObject(page.Session, address))];

    public ObjectKind Kind { get; } = kind;

    public ObjectAddress[] Addresses { get; } = addresses;

    public string Key { get; } = string.Join('|', addresses.AsEnumerable());

    public UnityObject First => _owners[0].Item;

    public bool IsGameObject => First.Shape?.ClassId == ClassIds.GameObject;

    public bool IsScript => First.Shape?.ClassId == ClassIds.MonoBehaviour;

    /// <summary>Its script file, where that is on disk.</summary>
    public Asset? Script => IsScript && !Tree.HidesScript ? _owners[0].View.Scripts.Resolve(First.Origin.File, First.Shape!).Asset : null;

    public bool IsOpen
    {
        get => page.Inspections.IsOpen("section " + Kind.Key, atFirst: true);
        set => page.Inspections.SetOpen("section " + Kind.Key, value);
    }

    public bool ShowsUndeclared
    {
        get => page.Inspections.IsOpen("undeclared " + Kind.Key, atFirst: false);
        set => page.Inspections.SetOpen("undeclared " + Kind.Key, value);
    }

    public InspectorTree Tree => page.Inspections.Get(Key, () => IsGameObject ? Raw(GameObjectKeys) : page.Session.Inspect(Addresses))!;

    /// <summary>The tick box of a component that can be turned off.</summary>
    public ValueNode? Switch => page.Inspections.Get(Key + " switch", () =>
        _owners[0].View.Graph.GameObjectOf(First) != null && !IsGameObject ? Raw("m_Enabled") : null)?.Find("m_Enabled");

    /// <summary>The stored fields that the script does not declare; null where there are none.</summary>
    public InspectorTree? Undeclared => page.Inspections.Get(Key + " undeclared", () => Tree.Root.Plan == null
        || RawValues.Undeclared([.. Tree.Root.Values.Cast<FileValue>()]) is not [{ Slot.Parts.Count: > 0 }, ..] roots ? null
        : page.Session.Inspect(roots));

    /// <summary>The selected objects and then their components, as far as all have them.</summary>
    public static List<Section> Of(Page page)
    {
        var lists = page.Selection.Objects.Select(address => PartsOf(page, address)
            .Select(part => (Address: part, Kind: KindOf(page.Session, part))).ToArray()).ToArray();
        var sections = new List<Section>();
        foreach (var (index, (_, kind)) in (lists.FirstOrDefault() ?? []).Index())
        {
            var earlier = lists[0].Take(index).Count(part => part.Kind.Key == kind.Key);
            var same = lists.Select(list => list.Where(part => part.Kind.Key == kind.Key).ElementAtOrDefault(earlier).Address).ToArray();
            if (Array.TrueForAll(same, address => address != null) && (kind.Key.Length > 0 || lists.Length == 1))
                sections.Add(new Section(page, kind, same));
        }

        return sections;
    }

    public static ObjectKind KindOf(EditSession session, ObjectAddress address)
    {
        var owner = new EditedObject(session, address);
        return ObjectKind.Of(session.Project, owner.View, owner.Item);
    }

    public void Reveal(Place place)
    {
        IsOpen = true;
        var node = place.Path.Length == 0 ? null : place.In(Tree);
        if (node == null && place.Path.Length > 0 && Undeclared is { } others && (node = place.In(others)) != null)
            ShowsUndeclared = true;
        if (node != null && node.Shown[0] != Answer.No)
            page.Inspections.Reveal(node);
        else
            page.Inspections.Point(Key);
    }

    private static ObjectAddress[] PartsOf(Page page, ObjectAddress address) =>
        new EditedObject(page.Session, address).Item.Definition?.ClassId is null or ClassIds.GameObject
            ? [address, .. page.Selection.OutlineOf(address.Path).EntryOf(address)?.Parts ?? []]
            : [address];

    private InspectorTree Raw(params string[] keys) => page.Session.Inspect(RawValues.Fields(_owners, keys.Intersect));
}
