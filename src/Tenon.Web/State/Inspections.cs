namespace Tenon.Web.State;

/// <summary>A page's inspectors, and what is open in them. An inspector is built anew after any change that is not its own.</summary>
internal sealed class Inspections(EditSession session)
{
    /// <summary>The rows of a list that are drawn at once.</summary>
    public const int PageSize = 50;

    private const int MaxKept = 500;

    private readonly Dictionary<string, Kept> _trees = [];
    private readonly Dictionary<string, bool> _open = [];
    private readonly Dictionary<string, string> _tabs = [];
    private readonly Dictionary<string, int> _pages = [];
    private (string? Key, int Count) _pointed;

    /// <summary>The inspector under a key; null where <paramref name="build"/> gives none.</summary>
    public InspectorTree? Get(string key, Func<InspectorTree?> build)
    {
        if (_trees.TryGetValue(key, out var kept) && kept.Version == session.Version)
            return kept.Tree;
        if (_trees.Count >= MaxKept)
            _trees.Clear();
        kept = _trees[key] = new Kept(build()) { Version = session.Version };
        if (kept.Tree is { } tree)
            tree.Updated += () => kept.Version = tree.Plans == session.Plans ? session.Version : -1;
        return kept.Tree;
    }

    /// <summary>Names a node of one selection, through rebuilds.</summary>
    public static string PlaceOf(Node node) =>
        $"{string.Join('|', node.Tree.Root.Values.Select(root => ((EditedObject)((FileValue)root).Owner).Address))}|{KeyOf(node)}";

    public bool IsOpen(string key, bool atFirst) => _open.GetValueOrDefault(key, atFirst);

    public void SetOpen(string key, bool isOpen) => _open[key] = isOpen;

    public bool IsOpen(Node node) => IsOpen(KeyOf(node), node switch
    {
        GroupNode group => group.IsExpanded,
        LeafNode leaf => leaf.IsExpanded,
        ValueNode { Slot.IsRaw: true } => node.Parent is ObjectNode { Parent: not null, Slot: { IsRaw: true, Parts.Count: 1 } },
        ListNode list => list.Values[0].Depth < 3,
        _ => ((ValueNode)node).Values[0].Depth < 6,
    });

    public void SetOpen(Node node, bool isOpen) => SetOpen(KeyOf(node), isOpen);

    public Node? TabOf(TabsNode tabs)
    {
        tabs.Picked = _tabs.GetValueOrDefault(KeyOf(tabs));
        return tabs.Selected;
    }

    public void PickTab(Node tab) => _tabs[KeyOf(tab.Parent!)] = tab.Label;

    public int PageOf(ListNode list) => _pages.GetValueOrDefault(KeyOf(list));

    public void TurnTo(ListNode list, int row) => _pages[KeyOf(list)] = Math.Max(0, row) / PageSize;

    /// <summary>Opens all that lies around a node, and has the page scroll to it.</summary>
    public void Reveal(ValueNode node)
    {
        SetOpen(node, isOpen: true);
        for (Node at = node; at.Parent is { } outer; at = outer)
        {
            SetOpen(outer, isOpen: true);
            if (outer is TabsNode)
                PickTab(at);
            if (outer is ListNode list && PropertyPath.IndexIn(((ValueNode)at).Holders.First().Path, list.Path) is { } row)
                TurnTo(list, row);
        }

        Point(PlaceOf(node));
    }

    /// <summary>Has the page scroll to the element with a key, and focus it.</summary>
    public void Point(string key) => _pointed = (key, _pointed.Count + 1);

    /// <summary>For the element that was pointed at, a number that the page's script acts on once.</summary>
    public int? PointerAt(Func<string> key) => _pointed.Key != null && _pointed.Key == key() ? _pointed.Count : null;

    public void StopPointing() => _pointed.Key = null;

    // What is open is remembered for the type, so that it stays so from one object to the next.
    private static string KeyOf(Node node) => node.Parent == null ? ((ValueNode)node).Slot.Type.FullName
        : $"{KeyOf(node.Parent)}/{(node is ValueNode value ? value.Holders.First().Path.Split('.')[^1] : node.Label)}";

    private sealed class Kept(InspectorTree? tree)
    {
        public InspectorTree? Tree { get; } = tree;

        public int Version { get; set; }
    }
}
