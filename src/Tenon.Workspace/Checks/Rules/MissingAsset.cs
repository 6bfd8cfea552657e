using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Checks;

internal sealed class MissingAsset : Rule
{
    /// <summary>An asset's main object has its class's number times this, whatever id the file gives it.</summary>
    private const long MainObjectStep = 100_000;

    public override string Id => "missing-asset";

    public override string Summary => "A reference leads to an asset or object that no longer exists.";

    public override void CheckAsset(AssetContext context)
    {
        foreach (var document in context.File.Yaml.Documents)
        {
            if (context.File.InstanceAt(document.FileId) is { } instance)
            {
                CheckInstance(context, instance);
            }
            else if (ObjectReference.From(document.Body["m_GameObject"]) is { IsLocal: true, IsNull: false } owner
                && LacksObject(context, context.File.Asset, owner))
            {
                // Nothing runs such a leftover, so its other references do not matter.
                context.Report(this, Severity.Warning, context.At(document.Body["m_GameObject"]), owner.FileId.ToInvariant(),
                    $"This component belongs to object {owner.FileId.ToInvariant()}, which this file no longer has.");
            }
            else if (!document.IsStripped && document.ClassId != ClassIds.PrefabInstance)
            {
                foreach (var (node, reference) in ObjectReference.Below(document.Body))
                {
                    if (!(reference.IsLocal && context.File.Find(reference.FileId) is { IsStripped: false }) && !IsBookkeeping(node))
                        Check(context, node, reference, document, null, null);
                }
            }
        }
    }

    public override void CheckProject(ProjectContext context)
    {
        var project = context.Project;
        foreach (var scene in project.Settings.BuildScenes ?? Enumerable.Empty<BuildScene>())
        {
            // Unity goes by the GUID, and by the path where that matches nothing.
            if (!scene.IsEnabled || scene.Path.Length == 0 || project.Index.Find(scene.Guid) != null
                || project.Index.At(scene.Path) != null)
            {
                continue;
            }

            var file = project.Settings.Build.Path;
            var lookup = scene.Guid.IsEmpty ? new AssetLookup(LookupState.Missing) : project.Find(scene.Guid);
            var isHidden = Paths.IsWithin(scene.Path, "Assets")
                ? project.AbsentSubmodules.Any(folder => Paths.IsWithin(scene.Path, folder)) : project.AbsentContent != null;
            if (project.Index.WhyUnverified != null || isHidden)
            {
                context.Unverified(file, project.Index.WhyUnverified ?? project.AbsentContent!.Value);
                continue;
            }

            var nearest = Suggestions.DidYouMean(scene.Path,
                project.Index.Assets.Where(asset => asset.IsScene).Select(asset => asset.Path));
            var node = scene.Node["path"];
            context.Report(this, Severity.Error, new Location(file, node.Line, node.Column), scene.Path,
                $"The build lists the scene '{scene.Path}', which {lookup.Deletion?.ToString() ?? "does not exist"}.{nearest}");
        }
    }

    // Links that the editor keeps for itself and mends or drops without a word. A script has its own rule.
    private static bool IsBookkeeping(YamlNode node) =>
        node.HasKey("m_Script") || node.HasKey("m_CorrespondingSourceObject")
            || node.HasKey("m_PrefabParentObject") || node.HasKey("m_PrefabInternal")
        || node.HasKey("m_PrefabInstance") || node.HasKey("m_PrefabAsset") || node.HasKey("lastHumanDescriptionAvatarSource");

    private void CheckInstance(AssetContext context, PrefabInstance instance)
    {
        var lookup = context.View.Assets.Find(instance.SourceGuid);
        if (lookup.State == LookupState.Unverified)
        {
            context.Unverified(lookup.WhyUnverified);
        }
        else if (lookup.State is LookupState.Missing or LookupState.ProbablyMissing)
        {
            context.Report(this, Absence.SeverityOf(lookup), context.At(instance.SourceNode), instance.SourceGuid.ToString(),
                "This instance has lost its source. " + Absence.Of("prefab or model", instance.SourceGuid, lookup));
            return;
        }

        if (instance.Parent is { IsLocal: true, IsNull: false } parent && LacksObject(context, context.File.Asset, parent))
        {
            var id = parent.FileId.ToInvariant();
            context.Report(this, Severity.Error, context.At(instance.Document.Body["m_Modification"]["m_TransformParent"]), id,
                $"This instance hangs under object {id}, which this file no longer has.");
        }

        foreach (var modification in instance.Modifications)
        {
            if (ObjectReference.From(modification.Reference) is { IsNull: false } reference)
                Check(context, modification.Reference, reference, instance.Document, instance, modification);
        }
    }

    private void Check(
        AssetContext context, YamlNode node, ObjectReference reference, YamlDocument document,
        PrefabInstance? instance, Modification? modification)
    {
        var view = context.View;
        var lookup = reference.IsLocal ? new AssetLookup(LookupState.Found, context.File.Asset)
            : view.Assets.Find(reference.Guid, reference.FileId == ScriptId.OfSourceFile);
        if (lookup.State == LookupState.BuiltIn || (lookup.Asset != null && !LacksObject(context, lookup.Asset, reference)))
            return;
        var item = modification == null ? new UnityObject(context.File, document) : view.TargetOf(instance!, modification);
        if (lookup.State == LookupState.Unverified
            && !(lookup.WhyUnverified == UnverifiedReason.AbsentPackage && HoldsProjectsClass(view, item, node, modification)))
        {
            context.Unverified(lookup.WhyUnverified);
            return;
        }

        var path = modification?.Path ?? PropertyPath.Of(node);
        if (item == null || (modification == null ? view.Fields.Resolve(item, path).IsRead == Answer.No : !view.IsInEffect(item, path)))
            return;
        var (at, field) = (context.At(node, document.HasHeader ? item : null),
            document.HasHeader ? view.Describe(item, path) : PropertyPath.ForPeople(path));

        // An override of an object that cannot be seen may be one that Unity has long stopped applying. A script's
        // default references matter only when it is added in the editor.
        var limit = item.Definition == null || path.StartsWith("MonoImporter.", StringComparison.Ordinal)
            ? Severity.Warning : Severity.Error;
        if (lookup.Asset == null)
        {
            context.Report(this, lookup.State == LookupState.Missing ? limit : Severity.Warning, at, reference.Guid.ToString(),
                $"{field} refers to a missing asset. " + (lookup.State == LookupState.Unverified
                    ? $"No asset on disk has the GUID {reference.Guid}, and its class is the project's own."
                    : Absence.Of("asset", reference.Guid, lookup)));
        }
        else if (!EventCall.IsTargetPath(path))
        {
            // Code that runs on import can add objects to another file, but not to this one as it is stored.
            var id = reference.FileId.ToInvariant();
            context.Report(this, reference.IsLocal ? limit : Severity.Warning, at, reference.IsLocal ? id : $"{reference.Guid}:{id}",
                $"{field} refers to object {id}, which {(reference.IsLocal ? "this file" : $"'{lookup.Asset.Path}'")} no longer has.");
        }
    }

    // No package can refer to Unity's predefined assemblies, so none is expected to have an asset of one of their classes.
    private static bool HoldsProjectsClass(AssetView view, UnityObject? item, YamlNode node, Modification? modification) =>
        item is { Shape: { ClassId: ClassIds.MonoBehaviour } }
        && view.Fields.Resolve(item, modification?.Path ?? PropertyPath.Of(node)).Type is { } type
        && AssemblyMap.IsPredefined(type.Assembly) && view.Schema.Find(type.Assembly, type.FullName) != null;

    private static bool LacksObject(AssetContext context, Asset asset, ObjectReference reference)
    {
        // The objects of other kinds of file are made on import, with ids that the text does not show.
        var isStoredAsLoaded = asset.IsPrefab || asset.HasExtension(".asset")
            || asset.HasExtension(".mixer") || (reference.IsLocal && asset.IsScene);
        return isStoredAsLoaded && (reference.FileId % MainObjectStep != 0 || (reference.IsLocal && asset.IsScene))
            && context.View.Graph.Resolve(context.File, reference).State is ReferenceState.Dangling or ReferenceState.Removed;
    }
}
