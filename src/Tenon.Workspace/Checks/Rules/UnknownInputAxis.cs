namespace Tenon.Workspace.Checks;

internal sealed class UnknownInputAxis : NameRule
{
    public override string Id => "unknown-input-axis";

    public override string Summary => "Code reads an input axis or button that the project does not define.";

    protected override NameKind Kind => NameKind.InputAxis;

    protected override string Noun => "axis";

    protected override SettingsFile FileOf(ProjectSettings settings) => settings.InputManager;

    protected override IEnumerable<string>? NamesIn(ProjectSettings settings) => settings.InputAxes;
}
