using System.Collections.Concurrent;

namespace Tenon.Workspace.Objects;

/// <summary>An object that other files can point at.</summary>
internal sealed record Listed(string Path, long Id, string Name, ObjectKind Kind);

/// <summary>The objects that a project's assets offer, by type. A file is read when it is first asked about. Any thread may ask.</summary>
internal sealed class Catalog
{
    private readonly UnityProject _project;
    private readonly ISchema _schema;
    private readonly ulong _codeStamps;
    private readonly ConcurrentDictionary<string, (ulong Stamp, Listed[] Objects)> _files;
    private bool _hasTypes;

    public Catalog(UnityProject project, ISchema schema, Catalog? earlier)
    {
        (_project, _schema, Types) = (project, schema, earlier?.Types);
        _codeStamps = earlier == null ? 0 : project.Index.Assets.Where(asset => asset.Kind is >= AssetKind.Script and < AssetKind.Text)
            .Aggregate(default(Fingerprint).Add(1), (all, script) => all.Add(script.Path).Add(script.Stamp.Value)).Value;
        _files = earlier?._codeStamps == _codeStamps ? earlier._files : new();
    }

    /// <summary>The project's own ScriptableObjects by type; null until <see cref="FindTypes"/> has run once.</summary>
    public IReadOnlyList<IGrouping<string, Listed>>? Types { get; private set; }

    /// <summary>The object that stands for a file that is neither scene nor prefab.</summary>
    public static UnityObject? MainOf(AssetFile file) => file.Yaml.Documents.Where(document => document.HasHeader)
        .OrderBy(document => document.FileId != document.ClassId * 100_000L).Select(document => new UnityObject(file, document))
        .FirstOrDefault();

    /// <summary>The object that goes by its file's name: a prefab's root, or the main object of an asset. A scene has none.</summary>
    public static UnityObject? NamesakeOf(AssetView view)
    {
        if (view.File.Asset.IsScene)
            return null;
        return view.File.Asset.IsPrefab ? view.Graph.RootOf(view.File) : MainOf(view.File);
    }

    public void FindTypes()
    {
        if (_hasTypes)
            return;
        Types = [.. In(asset => asset.HasExtension(".asset") && asset.Origin != AssetOrigin.CachedPackage)
            .Where(listed => listed.Kind.Class?.Assembly != TypeRef.EngineAssembly).GroupBy(listed => listed.Kind.Key)
            .OrderBy(group => group.First().Kind.Name, StringComparer.OrdinalIgnoreCase)];
        _hasTypes = true;
    }

    /// <summary>The objects of the assets that pass a test. Nothing can point into a scene.</summary>
    public IEnumerable<Listed> In(Func<Asset, bool> isWanted)
    {
        var assets = _project.Index.Assets
            .Where(asset => asset is { Kind: not AssetKind.Folder, IsScene: false, Meta.Guid.IsEmpty: false } && isWanted(asset)).ToArray();
        var unread = assets.Where(asset => !_files.TryGetValue(asset.Path, out var known) || known.Stamp != StampOf(asset))
            .ToLookup(asset => asset.Kind == AssetKind.Serialized);
        AssetSweep.Run(unread[true],
            (asset, content) => _files[asset.Path] = (StampOf(asset), content.File == null ? [] : Read(content.File)));
        Workers.ForEach([.. unread[false]], asset => _files[asset.Path] = (StampOf(asset), ImportedObjects.Of(asset)));
        return assets.SelectMany(asset => _files[asset.Path].Objects);
    }

    private static ulong StampOf(Asset asset) => asset.Stamp.Value ^ (asset.MetaFile?.Stamp.Value ?? 0);

    private Listed[] Read(AssetFile file)
    {
        // A picker offers what can be seen. The check beside it reports the files that cannot be read.
        var view = new AssetView(file, _project.Store, new TypePlans(_schema, _project.Settings.Version), _ => { });
        Listed List(UnityObject item, string name) => new(file.Asset.Path, item.FileId, name, ObjectKind.Of(_project, view, item));
        if (file.Asset.IsPrefab)
        {
            return new Outline(view).Roots.FirstOrDefault() is not { } root ? []
                : [.. root.Parts.Prepend(root.Address).Select(address => address.In(view)).OfType<UnityObject>()
                    .Where(item => item.Definition != null).Select(item => List(item, file.Asset.Name))];
        }

        var main = MainOf(file)?.Definition;
        return [.. file.Yaml.Documents.Where(
            document => document == main || (document.HasHeader && document.Body["m_ObjectHideFlags"].Integer is null or 0))
            .Select(document => List(new UnityObject(file, document),
                document == main || document.Body["m_Name"].Text.Length == 0 ? file.Asset.Name : document.Body["m_Name"].Text))];
    }
}
