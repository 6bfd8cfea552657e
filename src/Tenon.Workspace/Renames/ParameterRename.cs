using Tenon.Model.Migration;
using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Renames;

/// <summary>Gives an animator parameter another name: in controllers, their blend trees, and the clips whose curves drive it.</summary>
internal sealed class ParameterRename : NameRename
{
    // The last two are those of Unity 4.
    private static readonly string[] UseKeys =
    {
        "m_ConditionEvent", "m_SpeedParameter", "m_MirrorParameter", "m_CycleOffsetParameter", "m_TimeParameter",
        "m_BlendParameter", "m_BlendParameterY", "m_DirectBlendParameter", "m_BlendEvent", "m_BlendEventY",
    };

    private readonly HashSet<string> _defined = new HashSet<string>();
    private readonly HashSet<Asset> _controllers = new HashSet<Asset>();

    // The files that those controllers play, and the files that are played by a controller that keeps the old name.
    private readonly HashSet<AssetGuid> _played = new HashSet<AssetGuid>();
    private readonly Dictionary<AssetGuid, Asset> _playedByOthers = new Dictionary<AssetGuid, Asset>();
    private readonly Asset[] _only;
    private readonly bool _hasOld;

    /// <param name="scope">The project.</param>
    /// <param name="from">The old name.</param>
    /// <param name="to">The new name.</param>
    /// <param name="only">The controllers to change; with none, all that have either name.</param>
    /// <exception cref="TenonException">A file is no readable controller.</exception>
    public ParameterRename(MigrationScope scope, string from, string to, params Asset[] only)
        : base(scope, NameKind.AnimatorParameter, "parameter", from, to)
    {
        _only = only;
        if (only.FirstOrDefault(asset => !asset.HasExtension(".controller")) is { } wrong)
            throw new TenonException($"'{wrong.Path}' is not an animator controller.");
        var (assets, animations) = (scope.Project.Index.Assets, new AnimationDependencies(scope.Project));
        var overrides = assets.Where(asset => asset.HasExtension(".overrideController")).Select(asset => animations.From(asset.Meta.Guid))
            .ToArray();
        foreach (var asset in assets.Where(asset => asset.HasExtension(".controller")))
        {
            var names = scope.Project.Store.Load(asset).File is { } file ? ParametersOf(file).Select(name => name.Text).ToArray()
                : null;
            var isChosen = !IsLimited || only.Contains(asset);
            if (names == null)
                continue;
            _defined.UnionWith(isChosen ? names : Array.Empty<string>());
            var played = overrides.Where(reached => reached.Contains(asset.Meta.Guid)).Append(animations.From(asset.Meta.Guid))
                .SelectMany(reached => reached);
            if (isChosen && (names.Contains(from) || names.Contains(to)) && scope.WhyFixed(asset) == null)
            {
                _controllers.Add(asset);
                _played.UnionWith(played);
                _hasOld |= names.Contains(from);
            }
            else if (names.Contains(from))
            {
                foreach (var guid in played)
                    _playedByOthers.TryAdd(guid, asset);
            }
        }
    }

    protected override IEnumerable<string> Extensions => new[] { ".controller", ".anim", ".meta" };

    private bool IsLimited => _only.Length > 0;

    public override bool MayAffect(Asset asset) =>
        IsLimited ? _only.Contains(asset) || _played.Contains(asset.Meta.Guid)
            : base.MayAffect(asset) || _played.Contains(asset.Meta.Guid);

    public override void Visit(RewriteContext context)
    {
        var (asset, parameters) = (context.File.Asset, ParametersOf(context.File).ToArray());
        var hasOld = parameters.Any(name => name.HasText(From));
        var isController = context.Documents.Any(document => document.ClassId == ClassIds.AnimatorController);
        var isOurs = isController ? _controllers.Contains(asset) || (hasOld && !IsLimited)
            : _played.Contains(asset.Meta.Guid) || (!IsLimited && !_playedByOthers.ContainsKey(asset.Meta.Guid));
        foreach (var (name, controller) in ParameterFields.Naming(context.View, From))
        {
            if (controller?.HasExtension(".controller") == true ? _controllers.Contains(controller) : !IsLimited)
                context.Set(name, To, From);
            else if (controller?.HasExtension(".controller") != true)
                context.Leave(name, From, $"'{From}' is left, since it cannot be told which controller this animator has.");
        }

        if (!IsLimited || isOurs)
            NoteFields(context, "param", "trigger", "anim", "bool");
        if (!isOurs)
            return;
        if (hasOld && parameters.FirstOrDefault(name => name.HasText(To)) is { Exists: true } taken)
            context.Stop(taken, From, $"The controller has both '{From}' and '{To}', so they would collide. Choose another name.");

        // A blend tree that is in no controller's file counts only where one plays it, since each has a parameter by default.
        var uses = context.Documents.Where(document => document.ClassId != ClassIds.MonoBehaviour
                && (isController || (document.ClassId == ClassIds.BlendTree && _played.Contains(asset.Meta.Guid))))
            .SelectMany(document => UseKeys.SelectMany(document.Body.Descendants));
        var modelCurves = context.Documents.Where(document => !document.HasHeader)
            .SelectMany(document => document.Body["ModelImporter"].Descendants("curves")).SelectMany(list => list)
            .Select(curve => curve["name"]);
        var names = parameters.Concat(uses).Concat(modelCurves).ToArray();
        Rename(context, names);
        var renamed = names.Where(name => name.HasText(From)).ToList();
        foreach (var clip in ClipCurves.In(context))
        {
            foreach (var curve in clip.Of(ClassIds.Animator).Where(curve => curve["attribute"].HasText(From)))
            {
                clip.Rename(curve, To, From);
                renamed.Add(curve["attribute"]);
            }
        }

        if (!isController && renamed.Count > 0 && _playedByOthers.TryGetValue(asset.Meta.Guid, out var other))
            context.Stop(renamed[0], From, $"{other.Path} plays this file too, and keeps '{From}'. Rename the parameter in both.");
    }

    public override void Conclude(MigrationPlan plan)
    {
        if (!_defined.Contains(From) && !_defined.Contains(To) && plan.Obstacles.Count == 0)
        {
            throw new TenonException($"{(IsLimited ? "No chosen" : "No animator")} controller has the parameter '{From}'."
                + Suggestions.DidYouMean(From, _defined));
        }

        // Parameters of different controllers do not collide.
        plan.JudgeNewName(To, isExpected: !_hasOld || _defined.Contains(To));
        base.Conclude(plan);
    }

    private static IEnumerable<YamlNode> ParametersOf(AssetFile file) => file.Yaml.Documents
        .Where(document => document.ClassId == ClassIds.AnimatorController)
        .SelectMany(document => document.Body["m_AnimatorParameters"]).Select(parameter => parameter["m_Name"]);
}
