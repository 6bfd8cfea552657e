using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>
/// Keeps the managed references of a file's objects in step with its edits: adds new ones, and removes those that were let go.
/// </summary>
internal sealed class ManagedRegistries(AssetFile file)
{
    private readonly Dictionary<YamlDocument, SortedDictionary<long, YamlValue>> _added = [];
    private readonly Dictionary<ObjectAddress, HashSet<long>> _heldBefore = [];

    /// <exception cref="TenonException">The object has the layout of Unity 2020.</exception>
    public static void RequireCurrentLayout(AssetFile file, YamlDocument? document)
    {
        if (ManagedReferenceEntry.RegistryOf(document?.Body ?? default) is { Exists: true } registry
            && ManagedReferenceEntry.IdKeyOf(registry) == "id")
        {
            throw new TenonException($"{file.Asset.Path} has its references in the layout of Unity 2020. Save it once in a newer Unity.");
        }
    }

    /// <summary>The registry of an object that has these entries alone.</summary>
    public static YamlValue Registry(params YamlValue[] entries) =>
        YamlValue.Mapping(("version", "2"), ("RefIds", YamlValue.Sequence(entries)));

    public static YamlValue NullEntry() => Entry(UnityYaml.NullId, YamlValue.FlowMapping(("class", ""), ("ns", ""), ("asm", "")), null);

    /// <summary>Notes what an object holds before an edit that may let some of it go.</summary>
    public void Watch(EditedObject owner)
    {
        if (!_heldBefore.ContainsKey(owner.Address))
            _heldBefore[owner.Address] = HeldBy(owner);
    }

    public void Add(YamlDocument document, long id, TypeRef type, YamlValue data) =>
        Add(document, id, Entry(id, UnityYaml.Class(type), data));

    public void AddNull(YamlDocument document) => Add(document, UnityYaml.NullId, NullEntry());

    public void WriteTo(YamlEditor editor)
    {
        foreach (var (document, entries) in _added)
        {
            var list = ManagedReferenceEntry.RegistryOf(document.Body)["RefIds"];
            if (!list.Exists)
            {
                editor.Insert(document.Body, document.Body.Count, "references", Registry([.. entries.Values]));
                continue;
            }

            // Unity lists the entries by id.
            var (stored, next) = (list.Select(entry => entry["rid"].Integer).ToArray(), 0);
            foreach (var (id, entry) in entries)
            {
                while (next < stored.Length && stored[next] < id)
                    next++;
                editor.Insert(list, next, entry);
            }
        }
    }

    /// <summary>Call this once the edits are applied.</summary>
    public void RemoveUnused(EditSession session, OpenFile file)
    {
        foreach (var (address, before) in _heldBefore.Where(pair => pair.Value.Count > 0))
        {
            var owner = new EditedObject(session, address);
            foreach (var node in before.Except(HeldBy(owner)).SelectMany(id => NodesOf(owner.Item, id)))
                session.EditsOf(file).Yaml.Remove(node);
        }
    }

    // The old layout numbers its entries by position, so none of those is removed.
    private static IEnumerable<YamlNode> NodesOf(UnityObject item, long id) => item.Instance != null
        ? item.Overrides.Under(PropertyPath.ManagedReference(id)).Select(change => change.Node)
        : new[] { ManagedReferenceEntry.Find(item.Definition!.Body, id).Node }.Where(entry => entry["rid"].Exists);

    private static YamlValue Entry(long id, YamlValue type, YamlValue? data) =>
        UnityYaml.Mapping([("rid", id.ToInvariant()), ("type", type), ("data", data?.Children.Count == 0 ? "" : data)]);

    // A stored object is searched by its text, so that what a field unknown to the schema holds stays too.
    private static HashSet<long> HeldBy(EditedObject owner)
    {
        if (owner.Item.Instance != null)
        {
            return owner.HasScript ? [.. SharedReferences.Holders(owner.Open()!, []).Select(holder => ((FileValue)holder).ManagedId!.Value)]
                : [];
        }

        var body = owner.Item.Definition!.Body;
        var (registry, held) = (ManagedReferenceEntry.RegistryOf(body), new HashSet<long>());
        var pending = new Stack<YamlNode>(body.Where(field => registry.Exists && field.Index != registry.Index));
        while (pending.TryPop(out var node))
        {
            foreach (var id in node.Descendants("rid").Select(found => found.Integer).OfType<long>().Where(held.Add))
                pending.Push(ManagedReferenceEntry.Find(body, id).Data);
        }

        return held;
    }

    private void Add(YamlDocument document, long id, YamlValue entry)
    {
        if (ManagedReferenceEntry.Find(document.Body, id).Exists)
            return;
        RequireCurrentLayout(file, document);
        _added.TryAdd(document, []);
        _added[document][id] = entry;
    }
}
