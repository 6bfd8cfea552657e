using Tenon.Model.Yaml;

namespace Tenon.Web.Work;

/// <summary>The objects of one file as Unity's Hierarchy window has them, those of prefab instances included. No edit changes it.</summary>
internal sealed class Outline
{
    /// <summary>Bounds prefabs whose instances multiply at every level.</summary>
    public const int MaxObjects = 1_000_000;

    private readonly Dictionary<ObjectAddress, Entry> _byAddress = [];
    private readonly Dictionary<Asset, Found[]> _sources = [];

    public Outline(AssetView view)
    {
        var (graph, all) = (view.Graph, ObjectsOf(view.Graph, view.File, 0));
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

    private Found[] ObjectsOf(ObjectGraph graph, AssetFile file, int depth)
    {
        if (depth > ObjectGraph.MaxNesting || !_sources.TryAdd(file.Asset, []))
            return _sources.GetValueOrDefault(file.Asset, []);
        var ranks = new Dictionary<long, long>();
        foreach (var list in file.Yaml.Documents.Select(document => document.Body["m_Children"].Or(document.Body["m_Roots"])))
        {
            foreach (var (rank, child) in list.Index())
                ranks[ObjectReference.From(child).FileId] = rank;
        }

        long? RankOf(long id) => ranks.TryGetValue(id, out var rank) ? rank : null;
        var found = file.Yaml.Documents
            .Where(document => document is
            {
                HasHeader: true, IsStripped: false, ClassId: not ClassIds.PrefabInstance,
                TypeName: not "SceneRoots"
            })
            .Select(document => new Found(new UnityObject(file, document), null, RankOf(document.FileId))).ToList();
        foreach (var instance in file.Instances.TakeWhile(_ => found.Count < MaxObjects))
        {
            UnityObject Wrap(UnityObject inner) => new(instance, inner.FileId, inner);
            if (graph.SourceOf(instance) is { } source)
            {
                found.AddRange(ObjectsOf(graph, source, depth + 1)
                    .Where(inner => !instance.RemovesAnything || graph.Inside(instance, inner.Item.FileId).State != LinkState.Removed)
                    .Select(inner => new Found(Wrap(inner.Item), inner.Holder == null ? null : Wrap(inner.Holder),
                        RankOf(instance.IdOf(inner.Item.FileId)) ?? inner.Rank ?? RankOf(instance.Document.FileId))));
                continue;
            }

            var root = graph.RootOf(instance);
            found.Add(new Found(root, null, null));
            found.AddRange(instance.Modifications.Where(target => target.Key != 0).Select(target => new Found(
                new UnityObject(instance, target.Key, null), root, RankOf(instance.IdOf(target.Key)) ?? RankOf(instance.Document.FileId))));
        }

        return _sources[file.Asset] = [.. found];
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
