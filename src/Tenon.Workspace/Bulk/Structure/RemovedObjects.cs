using System.Collections.Concurrent;

namespace Tenon.Workspace.Bulk;

/// <summary>What one run removes from the project. Any thread may add to it, and ask once all have.</summary>
internal sealed class RemovedObjects
{
    private readonly ConcurrentDictionary<Asset, HashSet<long>> _byFile = new();
    private readonly ConcurrentDictionary<AssetGuid, Asset> _files = new();

    /// <summary>The files that are deleted whole.</summary>
    public IReadOnlyDictionary<AssetGuid, Asset> Files => _files;

    /// <summary>The files that lose objects.</summary>
    public ICollection<Asset> Edited => _byFile.Keys;

    public void AddFile(Asset asset) => _files[asset.Meta.Guid] = asset;

    /// <summary>Adds some objects of a file with all that goes with them: a GameObject's components, and its descendants.</summary>
    public void Add(AssetView view, IEnumerable<UnityObject> objects)
    {
        var (graph, named) = (view.Graph, objects.Select(item => item.FileId).ToHashSet());
        var all = graph.ObjectsIn(view.File, _ => true, listsUnseen: true);
        var gone = all.Where(item => named.Contains(item.FileId) || graph.AncestorsOf(item).Any(above => named.Contains(above.FileId)))
            .Select(item => item.FileId).ToHashSet();

        // An instance goes with its root. Nothing of a model can be seen, so what hangs on any of its objects is found by the stubs.
        for (var count = -1; count != gone.Count;)
        {
            count = gone.Count;
            gone.UnionWith([.. view.File.Instances.Where(instance => gone.Contains(graph.RootOf(instance).FileId)).Select(instance => instance.Document.FileId)]);
            gone.UnionWith([.. view.File.Yaml.Documents.Where(stub => stub.IsStripped && gone.Contains(AssetFile.OriginOf(stub).Instance)).Select(stub => stub.FileId)]);
            gone.UnionWith([.. all.Where(item => gone.Contains(item.Instance?.Document.FileId ?? item.FileId) || graph.AncestorsOf(item).Any(above => gone.Contains(above.FileId)))
                .Select(item => item.FileId)]);
        }

        _byFile[view.File.Asset] = gone;
    }

    public bool Edits(Asset asset) => _byFile.ContainsKey(asset);

    /// <summary>Whether a file loses the object, instance or stub with an id.</summary>
    public bool Has(Asset asset, long id) => _byFile.TryGetValue(asset, out var ids) && ids.Contains(id);

    /// <summary>Whether an object goes, in its own file or with its source.</summary>
    public bool Has(UnityObject? item) => item != null && item.Layers.Any(layer => Has(layer.File.Asset, layer.FileId));
}
