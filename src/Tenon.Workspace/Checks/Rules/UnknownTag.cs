namespace Tenon.Workspace.Checks;

internal sealed class UnknownTag : NameRule
{
    public override string Id => "unknown-tag";

    public override string Summary => "Code uses a tag that the project does not define.";

    protected override NameKind Kind => NameKind.Tag;

    protected override string Noun => "tag";

    protected override string RenameHint(ProjectContext context, NameUse use, string nearest) =>
        !ProjectSettings.BuiltInTags.Contains(nearest) && IsUnused(context, Kind, nearest)
            ? Hints.Rename("tag", nearest, use.Name) : "";

    protected override SettingsFile FileOf(ProjectSettings settings) => settings.TagManager;

    protected override IEnumerable<string>? NamesIn(ProjectSettings settings) => settings.Tags?.Concat(ProjectSettings.BuiltInTags);
}
