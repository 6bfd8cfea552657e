namespace Tenon.Workspace.Checks;

internal sealed class UnknownLayer : NameRule
{
    public override string Id => "unknown-layer";

    public override string Summary => "Code uses a layer that the project does not define.";

    protected override NameKind Kind => NameKind.Layer;

    protected override string Noun => "layer";

    protected override SettingsFile FileOf(ProjectSettings settings) => settings.TagManager;

    protected override IEnumerable<string>? NamesIn(ProjectSettings settings) => settings.Layers;
}
