using Tenon.Model.Migration;

namespace Tenon.Workspace.Renames;

/// <summary>Gives a tag another name, in the project's settings and on every object.</summary>
internal sealed class TagRename : NameRename
{
    private const string TagKey = "m_TagString";

    private readonly IReadOnlyList<string> _defined;
    private readonly bool _hasNew;

    /// <exception cref="TenonException">The old tag is Unity's own, both tags exist, or the settings cannot be read.</exception>
    public TagRename(MigrationScope scope, string from, string to)
        : base(scope, NameKind.Tag, "tag", from, to)
    {
        var settings = scope.Project.Settings;
        if (settings.TagManager.Problem is { } problem && scope.WhyFixed(scope.Project.Index.At(problem.Path)!) == null)
            throw new TenonException(problem.ToString());
        _defined = settings.Tags ?? Array.Empty<string>();
        _hasNew = _defined.Concat(ProjectSettings.BuiltInTags).Contains(to);
        if (ProjectSettings.BuiltInTags.Contains(from) && !(_hasNew && scope.Merges))
            throw new TenonException($"'{from}' is one of Unity's own tags. To give its objects a tag that exists, add --merge.");
        if (_hasNew && _defined.Contains(from) && !scope.Merges)
            throw new TenonException($"The project has both tags, '{from}' and '{to}', so they would collide. {Hints.Merge}");
    }

    protected override IEnumerable<string> Extensions => new[] { ".unity", ".scene", ".prefab", ".preset", "/TagManager.asset" };

    public override void Visit(RewriteContext context)
    {
        if (!_hasNew && context.File.Asset.Path.Equals(Scope.Project.Settings.TagManager.Path, StringComparison.OrdinalIgnoreCase))
            Rename(context, context.Documents.SelectMany(document => document.Body["tags"]));
        Rename(context, context.Documents.Where(document => document.ClassId == ClassIds.GameObject)
            .Select(document => document.Body[TagKey]));
        Rename(context, context.Properties.SelectMany(set => set.Items.Where(property =>
            property.Path == TagKey && set.Class?.Is("UnityEngine.GameObject") != false)).Select(property => property.Value));
        NoteFields(context, "tag");
    }

    public override void Conclude(MigrationPlan plan)
    {
        if (plan.FoundNothing && !_hasNew)
            throw new TenonException($"The project has no tag '{From}'.{Suggestions.DidYouMean(From, _defined)}");
        plan.JudgeNewName(To, isExpected: _hasNew);
        if (_hasNew && _defined.Contains(From))
            plan.Notes.Add(new Remark($"'{From}' stays in the list of tags. Remove it in Unity's Tags and Layers settings."));
        else if (!_hasNew && !_defined.Contains(From))
            plan.Notes.Add(new Remark($"The list of tags has neither name. Add '{To}' in Unity's Tags and Layers settings."));
        base.Conclude(plan);
    }
}
