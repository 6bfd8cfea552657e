using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Adds an instance of a prefab as a last child, with the overrides that Unity gives the root of every instance.</summary>
internal sealed class InstanceAddition : Addition
{
    private readonly Asset _prefab;

    /// <exception cref="TenonException">The path is that of no prefab.</exception>
    public InstanceAddition(BulkRun run, string path)
        : base(run)
    {
        _prefab = run.AssetAt(path) ?? throw Projects.NoAsset(run.Project, path);
        if (!_prefab.IsPrefab || _prefab.Meta.Guid.IsEmpty)
        {
            throw new TenonException(
                $"{_prefab.Path} is no prefab with a .meta file. A model is placed in Unity, which alone knows its objects.");
        }
    }

    protected override void Add(FileWork file, Siblings siblings, UnityObject? gameObject, IdSource ids)
    {
        var content = Run.Project.Store.Load(_prefab);
        var source = file.Session.ViewOf(content.File ?? throw new TenonException(content.WhyUnread(_prefab).ToString()));
        if (Holds(source.Graph, source.File, file.Asset, []))
            throw new TenonException($"{_prefab.Path} is or holds this prefab, so it cannot lie in it.");
        var root = source.Graph.RootOf(source.File);
        if (root == null || source.Graph.ComponentsOf(root).FirstOrDefault() is not { } transform)
            throw new TenonException($"The root of {_prefab.Path} cannot be seen, as in a variant of a model. Place it in Unity.");

        var documents = file.Edits.Documents;
        var id = documents.Reserve(ids, count: 2);
        var parent = gameObject == null ? UnityYaml.Null : documents.ReferenceTo(siblings.TransformOf(gameObject));
        var overrides = NewOverrides.ListOf(
            _prefab, PlacementOf(transform, siblings.RootOrderUnder(gameObject)).Append((root.FileId, "m_Name", _prefab.Name)));
        documents.Add(
            ClassIds.PrefabInstance, "PrefabInstance", id, Templates.Instance(file.Session.Plans.Version, _prefab, parent, overrides));
        if (gameObject == null)
            siblings.AddRoot(id);
        if (gameObject == null || !siblings.ListsChildren(gameObject))
            return;

        // In a prefab, the id of an instance's object is made of the ids of the instance and of its source.
        var (stub, shape) = (file.Asset.IsScene ? id + 1 : (id ^ transform.FileId) & long.MaxValue, transform.Definition!);
        documents.AddAfter(id, shape.ClassId, shape.TypeName, stub,
            NewDocuments.Stub(UnityYaml.External(_prefab, transform.FileId), id, shape), isStripped: true);
        siblings.AddChild(gameObject, stub);
    }

    private static bool Holds(ObjectGraph graph, AssetFile prefab, Asset wanted, HashSet<Asset> seen) => prefab.Asset == wanted
        || (seen.Add(prefab.Asset)
            && prefab.Instances.Select(graph.SourceOf).OfType<AssetFile>().Any(inner => Holds(graph, inner, wanted, seen)));

    private static IEnumerable<(long, string, YamlValue)> PlacementOf(UnityObject transform, int? rootOrder)
    {
        var paths = RootOverrides.Placement.SelectMany(key => transform.Definition!.Body[key].Select(part => $"{key}.{part.Key}"));
        var values = paths.Select(path => (transform.FileId, path, (YamlValue)transform.Get(path).Value.Text));
        return rootOrder == null ? values : values.Append((transform.FileId, "m_RootOrder", Numbers.Text(rootOrder)));
    }
}
