namespace Tenon.Workspace.Checks;

internal sealed class InvalidCommand : Rule
{
    public override string Id => "invalid-command";

    public override string Summary => "A line of a command file names no command, or gives it wrong arguments.";

    public override void CheckProject(ProjectContext context)
    {
        var check = CommandCheck.Of(context);
        foreach (var (severity, location, subject, message) in check.Mistakes)
            context.Report(this, severity, location, subject, message);
        foreach (var (path, cause) in check.Unverified)
            context.Unverified(path, cause);
    }
}
