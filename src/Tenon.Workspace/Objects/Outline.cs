namespace Tenon.Workspace.Objects;

/// <summary>The objects of one file as Unity's Hierarchy window has them, those of prefab instances included. No edit changes it.</summary>
internal sealed class Outline
{
    private readonly Dictionary<ObjectAddress, Entry> _byAddress = [];
    private readonly Dictionary<Asset, Dictionary<long, long>> _ranks = [];

    public Outline(AssetView view)
    {
        var graph = view.Graph;
        var all = graph.ObjectsIn(view.File, document => document.ClassId != ClassIds.SceneRoots, listsUnseen: true)
            .Select(item => new Found(item, item is { Definition: null, Origin.SourceId: not 0 } ? TopOf(item) : null, RankOf(item)));
        var byId = new Dictionary<long, Entry>();
        var owned = new List<(Found Found, UnityObject Holder)>();
        foreach (var found in all)
        {
            if ((found.Holder ?? graph.GameObjectOf(found.Item)) is { } holder && holder.FileId != found.Item.FileId)
                owned.Add((found, holder));
            else
                byId.TryAdd(found.Item.FileId, new Entry(found.Item));
        }

        // Nothing of a model can be seen, so what hangs anywhere in one goes to its top.
        Entry? EntryOf(UnityObject? item) => item == null ? null : byId.GetValueOrDefault(item.FileId)
            ?? (item.Instance == null ? null : byId.GetValueOrDefault(graph.RootOf(item.Instance).FileId));
        foreach (var (found, holder) in owned)
        {
            if (EntryOf(holder) is { } entry)
                entry.Add(found);
            else
                byId.TryAdd(found.Item.FileId, new Entry(found.Item));
        }

        // An asset comes before its sub-assets, wherever the file has it.
        var main = Catalog.MainOf(view.File)?.FileId;
        foreach (var entry in byId.Values.OrderBy(entry => !entry.IsGameObject).ThenBy(entry => entry.Rank)
            .ThenBy(entry => entry.IsGameObject || entry.Item.FileId != main))
        {
            var parent = entry.IsGameObject ? EntryOf(graph.ParentOf(entry.Item)) : null;
            entry.Parent = parent?.Lineage.Take(Hierarchy.MaxDepth).Contains(entry) == false && parent.Lineage.Count() < Hierarchy.MaxDepth
                ? parent : null;
            (entry.Parent?.Children ?? Roots).Add(entry);
            entry.Sort(graph);
            foreach (var address in entry.Parts.Append(entry.Address))
                _byAddress[address] = entry;
        }
    }

    public List<Entry> Roots { get; } = [];

    public IEnumerable<Entry> All => _byAddress.Values.Distinct();

    /// <summary>The entry that is an object, or has it as a component.</summary>
    public Entry? EntryOf(ObjectAddress address) => _byAddress.GetValueOrDefault(address);

    /// <summary>For an object of a model, the stand-in for the top of its instance.</summary>
    public static UnityObject TopOf(UnityObject item)
    {
        var inner = item.Source == null ? null : TopOf(item.Source);
        return new UnityObject(item.Instance!, inner?.FileId ?? 0, inner);
    }

    /// <summary>A transform's place among its siblings, from the outermost file that lists it.</summary>
    private long? RankOf(UnityObject item)
    {
        if (item.Definition is { } definition && !ClassIds.IsTransform(definition.ClassId))
            return null;
        if (!_ranks.TryGetValue(item.File.Asset, out var ranks))
        {
            _ranks[item.File.Asset] = ranks = [];
            foreach (var (rank, child) in item.File.Yaml.Documents
                .SelectMany(document => document.Body["m_Children"].Or(document.Body["m_Roots"]).Index()))
            {
                ranks[ObjectReference.From(child).FileId] = rank;
            }
        }

        long? Listed(long? id) => id != null && ranks.TryGetValue(id.Value, out var rank) ? rank : null;
        return Listed(item.FileId) ?? (item.Source == null ? null : RankOf(item.Source)) ?? Listed(item.Instance?.Document.FileId);
    }

    /// <param name="Item">An object.</param>
    /// <param name="Holder">For an object of a model, the top of its instance.</param>
    /// <param name="Rank">For a transform, its place among its siblings.</param>
    internal sealed record Found(UnityObject Item, UnityObject? Holder, long? Rank);

    /// <summary>A GameObject, or an object that belongs to none.</summary>
    internal sealed class Entry(UnityObject item)
    {
        private readonly List<UnityObject> _parts = [];

        /// <summary>The object as it was when the outline was made.</summary>
        public UnityObject Item { get; } = item;

        public ObjectAddress Address { get; } = ObjectAddress.Of(item);

        public bool IsGameObject => Item.Definition?.ClassId is null or ClassIds.GameObject;

        public Entry? Parent { get; set; }

        public List<Entry> Children { get; } = [];

        /// <summary>Its components; for an instance of a model, the objects that it overrides.</summary>
        public ObjectAddress[] Parts { get; private set; } = [];

        public long Rank { get; private set; } = long.MaxValue;

        /// <summary>Itself, and then the entries above it.</summary>
        public IEnumerable<Entry> Lineage
        {
            get
            {
                for (var entry = this; entry != null; entry = entry.Parent)
                    yield return entry;
            }
        }

        public void Add(Found part)
        {
            _parts.Add(part.Item);
            if (part.Item.Definition?.ClassId is null or ClassIds.Transform or ClassIds.RectTransform)
                Rank = Math.Min(Rank, part.Rank ?? part.Item.Get("m_RootOrder").Value.Integer ?? long.MaxValue);
        }

        // Components that an instance has added come after those of the prefab.
        public void Sort(ObjectGraph graph)
        {
            var listed = graph.ComponentsOf(Item).Select(component => component.FileId).ToList();
            Parts = [.. _parts.OrderBy(part => (uint)listed.IndexOf(part.FileId)).Select(ObjectAddress.Of)];
        }
    }
}
