using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Prints and reads references to Unity's objects, in the form of a subject.</summary>
internal static class References
{
    /// <summary>The asset's path for its main object and for what a prefab's root has; for any other object, the path to it in its file.</summary>
    public static string NameOf(FileValue value, ObjectHandle handle)
    {
        var (view, (path, id)) = (value.Owner.View, Handles.Split(handle));
        if (handle.IsMissing)
            return $"missing:{path}#&{id.ToInvariant()}";
        if (view.Graph.Follow(value.Owner.Item, value.Stored).Target is not { } target)
        {
            var asset = view.Assets.Find(ObjectReference.From(value.Stored.Reference).Guid).Asset;
            return asset == null ? $"guid:{path}#&{id.ToInvariant()}" : ImportedName(asset, id);
        }

        var inFile = target.File.Asset == view.File.Asset ? view : new AssetView(target.File, view.Assets, view.Plans, search => view.Graph.Report(search, null));
        var top = target.File.Asset.IsPrefab ? inFile.Graph.RootOf(target.File) : Catalog.MainOf(target.File);
        if (!target.File.Asset.IsScene && top?.FileId == (inFile.Graph.GameObjectOf(target) ?? target).FileId)
            return target.File.Asset.Path;
        return $"{target.File.Asset.Path}#{inFile.PathOf(target)}";
    }

    /// <summary>The reference, as an object's file has to store it, to the one object of a subject that fits a field.</summary>
    /// <exception cref="TenonException">There is no such object, or there are several.</exception>
    public static YamlValue Parse(FileWork file, ValueBuilder builder, string text, Slot slot)
    {
        if (text != "" && text[0] != '#' && !text.Contains('/') && !text.Contains('.'))
            throw new TenonException($"'{text}' is no reference. Give the path of an asset, #Path for an object of the same file, or null.");
        var subject = new Subject(file.Owner, text, file.Asset);
        var asset = subject.Asset ?? throw Projects.NoAsset(file.Owner.Project, text);
        if (asset != file.Asset && asset.Meta.Guid.IsEmpty)
            throw new TenonException($"{asset.Path} has no .meta file with a GUID, so nothing can refer to it.");
        if (asset.Kind != AssetKind.Serialized)
            return UnityYaml.External(asset, Pick(file, text, slot, ImportedIn(asset, subject)).Id);
        if (asset.IsScene && asset != file.Asset)
            return subject.IsWholeFile && slot.Declared.SimpleName == "SceneAsset" ? UnityYaml.External(asset, 102900000) : throw new TenonException($"No other file can point into the scene {asset.Path}.");

        var content = asset == file.Asset ? default : file.Owner.Project.Store.Load(asset);
        var home = asset == file.Asset ? file : new FileWork(file.Owner, content.File ?? throw new TenonException(content.WhyUnread(asset).ToString()));
        var objects = (subject.IsWholeFile ? TopOf(home.View) : subject.In(home).Objects).Where(item => item.Shape != null).ToArray();
        var id = Pick(file, text, slot, [.. objects.Select(item => new Listed(asset.Path, item.FileId, "", home.KindOf(item)))]).Id;
        return home == file ? builder.ReferenceTo(objects.First(item => item.FileId == id)) : UnityYaml.External(asset, id);
    }

    private static string ImportedName(Asset asset, long id)
    {
        if (id % 100_000 == 0 && !asset.IsModel)
            return asset.Path;
        return $"{asset.Path}#{Array.Find(ImportedObjects.Of(asset), listed => listed.Id == id)?.Name ?? "&" + id.ToInvariant()}";
    }

    /// <summary>The objects for which a file stands: a prefab's root with its components, or any other file's main object.</summary>
    private static IEnumerable<UnityObject> TopOf(AssetView view)
    {
        if (!view.File.Asset.IsPrefab)
            return Catalog.MainOf(view.File) is { } main && !view.File.Asset.IsScene ? [main] : [];
        var root = view.Graph.RootOf(view.File);
        return view.Graph.ObjectsIn(view.File, _ => true).Where(item => view.Graph.GameObjectOf(item)?.FileId == root?.FileId);
    }

    private static Listed[] ImportedIn(Asset asset, Subject subject)
    {
        var all = ImportedObjects.Of(asset);
        if (all.Length == 0)
            throw new TenonException($"Only Unity knows the ids of the objects in {asset.Path}, so set this reference there.");
        string[] NamesOf(Listed listed) => ["", $"#{listed.Name}", $":{listed.Kind.Name}", $"#{listed.Name}:{listed.Kind.Name}", $"#&{listed.Id.ToInvariant()}"];
        return Array.FindAll(all, listed => NamesOf(listed).Contains(subject.InFile));
    }

    private static Listed Pick(FileWork file, string text, Slot slot, Listed[] candidates)
    {
        var wanted = slot.Declared;
        var fitting = Array.FindAll(candidates, listed => listed.Kind.Fits(wanted, file.Owner.Schema));

        // A field that is declared to take any object takes the main one, as when the asset is dragged onto it.
        if (fitting.Length > 1 && !slot.IsRaw && wanted.Is(TypeRef.UnityObject.FullName))
            return Array.Find(fitting, listed => listed.Kind.Name == "GameObject") ?? fitting[0];
        if (Array.FindAll(fitting, listed => listed.Kind.Name == wanted.SimpleName) is [var exact])
            return exact;
        var kinds = string.Join(", ", (fitting.Length > 0 ? fitting : candidates).Select(listed => listed.Kind.Name).Distinct());
        return fitting switch
        {
            [var only] => only,
            [] when candidates.Length == 0 => throw new TenonException($"'{text}' names no object."),
            [] => throw new TenonException($"'{text}' is no {wanted}. It has: {kinds}."),
            _ => throw new TenonException($"'{text}' fits {fitting.Length} objects ({kinds}). Say which with #Name or :Class."),
        };
    }
}
