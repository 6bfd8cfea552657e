namespace Tenon.Workspace.Checks;

internal sealed class MissingMeta : Rule
{
    public override string Id => "missing-meta";

    public override string Summary => "An asset has no .meta file, so every machine gives it another GUID.";

    public override void CheckProject(ProjectContext context)
    {
        foreach (var asset in context.Project.Index.Assets.Where(asset => asset.NeedsMeta && asset.MetaFile == null))
        {
            var name = asset.Path.Substring(asset.Folder.Length + 1);
            var (kind, effect) = asset.Kind == AssetKind.Folder ? ("folder", "") : ("file", ", and references to it break");
            context.Report(this, Severity.Error, new Location(asset.Path), "",
                $"The {kind} has no '{name}.meta'. Every machine will give it another GUID{effect}.");
        }
    }
}
