namespace Tenon.Workspace.Checks;

/// <summary>
/// Scripts are shared between controllers, and controllers are swapped at run time, so a parameter of any controller will do.
/// </summary>
internal sealed class UnknownAnimatorParameter : Rule
{
    private const string Parameter = "animator-parameter";
    private const string AbsentController = "absent-controller";
    private const string PlacedClass = "placed-class";
    private const long ControllerId = 9100000;
    private const long OverrideControllerId = 22100000;

    public override string Id => "unknown-animator-parameter";

    public override string Summary => "Code sets or reads an animator parameter that no controller has.";

    public override void CheckAsset(AssetContext context)
    {
        foreach (var name in ParametersIn(context.File))
            context.Note(Parameter, name);

        var users = context.File.Yaml.Documents.Where(document => !document.IsStripped
            && document.ClassId is ClassIds.Animator or ClassIds.AnimatorOverrideController or ClassIds.MonoBehaviour
                or ClassIds.PrefabInstance);
        if (users.SelectMany(document => ObjectReference.Below(document.Body))
            .Any(found => IsAbsentController(context, found.Reference)))
        {
            context.Note(AbsentController, "");
        }

        var classes = context.View.Behaviours.Select(behaviour => context.View.Scripts.Resolve(context.File, behaviour).Type)
            .OfType<TypeSchema>().Distinct();
        foreach (var name in classes.SelectMany(type => new Lineage(context.View.Schema, type.AsRef()).Levels)
            .Select(level => level.Type).Where(type => type.Assembly != TypeRef.EngineAssembly)
            .Select(type => type.FullName).Distinct())
        {
            context.Note(PlacedClass, TypeRef.ForPeople(name));
        }
    }

    public override void CheckProject(ProjectContext context)
    {
        var uses = context.Code.NameUses.Where(use => use.Kind == NameKind.AnimatorParameter).ToArray();
        if (uses.Length == 0)
            return;
        var controllers = context.Project.Index.Assets.Where(asset => asset.HasExtension(".controller")).ToArray();
        var inPackages = controllers.Where(asset => asset.Origin == AssetOrigin.CachedPackage)
            .Select(asset => context.Project.Store.Load(asset).File);
        var names = new HashSet<string>(
            context.Notes[Parameter].Select(note => note.Text).Concat(inPackages.OfType<AssetFile>().SelectMany(ParametersIn)));
        var cause = context.Files.FirstOrDefault(file => file.Unread != null && controllers.Any(asset => asset.Path == file.File))?.Unread
            ?? (controllers.Length == 0
                || context.Notes[AbsentController].Any() ? UnverifiedReason.AbsentController : (UnverifiedReason?)null);
        var placed = new HashSet<string>(context.Notes[PlacedClass].Select(note => note.Text));
        var loadsBundles = context.Code.NameUses.Any(use => use.Kind == NameKind.BundleLoad);
        foreach (var use in uses.Where(use => !use.Is(names.Contains)))
        {
            if (cause != null || !use.IsCertain)
            {
                context.Unverified(use.Path, cause ?? UnverifiedReason.UnknownClass);
                continue;
            }

            var nearest = Suggestions.Nearest(use.Name, names);
            var isRenamed = Suggestions.AreAlike(use.Name, nearest) && NameRule.IsUnused(context, use.Kind, nearest!);

            // A library's script that no scene or prefab uses may be meant for a controller that the project never had.
            context.Report(this, placed.Contains(use.Owner) && !loadsBundles ? Severity.Error : Severity.Warning,
                NameRule.LocationOf(use), use.Name,
                $"{use.Call} uses the parameter '{use.Name}', which no animator controller has.{Suggestions.DidYouMean(nearest)}"
                + (isRenamed ? Hints.Rename("parameter", nearest!, use.Name) : ""));
        }
    }

    private static IEnumerable<string> ParametersIn(AssetFile file) =>
        AnimatorController.AllIn(file).SelectMany(controller => controller.Parameters).Select(parameter => parameter.Name);

    private static bool IsAbsentController(AssetContext context, ObjectReference reference) =>
        reference is { FileId: ControllerId or OverrideControllerId, IsLocal: false }
            && context.View.Assets.Find(reference.Guid).Asset == null;
}
