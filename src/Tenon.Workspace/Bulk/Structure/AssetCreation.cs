using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;

namespace Tenon.Workspace.Bulk;

/// <summary>
/// Plans <c>tenon new</c>: an asset with the initial values of its class and some assignments, and the folders that it needs.
/// </summary>
internal static class AssetCreation
{
    /// <exception cref="TenonException">The class or the path will not do.</exception>
    public static void Plan(BulkRun run, string className, string path, IReadOnlyList<ValueEdit> assignments)
    {
        var made = CreatableClass.Named(run, className, "UnityEngine.ScriptableObject");
        if (new Lineage(run.Schema, made.Type).Level("Tenon.CollectionItem") != null)
            throw new TenonException($"{made.Type} is an item of a collection. Add it with 'tenon add FILE object NAME'.");
        path = run.PathOf(path);
        if (Asset.KindOf(path) != AssetKind.Other && !path.EndsWith(".asset", StringComparison.OrdinalIgnoreCase))
            throw new TenonException($"'{path}' does not end in .asset, as the file of a ScriptableObject must.");

        var (asset, folders) = AssetFactory.PlaceWithFolders(run.Project, path, ".asset");
        var file = new FileWork(
            run, new AssetFile(asset, YamlFile.Parse(Utf8Text.From(AssetFactory.ContentOf(run.NewSession(), asset, made.Script)))));
        var edits = new ObjectEdits(file, [Catalog.MainOf(file.View.File)!], assignments);
        edits.Apply();
        edits.Validate(isNew: true);
        edits.NoteUnwritten(isNew: true);
        run.Plan.Add(folders.SelectMany(folder => AssetFactory.Creation(folder, null, AssetFactory.MetaOf(folder))));
        run.Plan.Add(AssetFactory.Creation(asset, file.Open.Bytes, AssetFactory.MetaOf(asset)));
        run.Plan.Count(1, 1);
    }
}
