using System.Globalization;

namespace Tenon.Workspace.Checks;

internal sealed class InvalidValue : Rule
{
    public override string Id => "invalid-value";

    public override string Summary => "A value breaks a constraint of its field, or cannot be read as its type.";

    public override void CheckAsset(AssetContext context) => ValueProblems.Report(context, this, ProblemRule.InvalidValue);

    // The settings can change while a file stays the same, so names are compared in every run.
    public override void CheckProject(ProjectContext context)
    {
        foreach (var note in context.Notes[Id])
        {
            var (first, last) = (note.Text.IndexOf('\n'), note.Text.LastIndexOf('\n'));
            var (list, text, name) = ((NameList)int.Parse(note.Text[..first], CultureInfo.InvariantCulture),
                note.Text[(first + 1)..last], note.Text[(last + 1)..]);
            var value = text.StartsWith('\'') ? text.Substring(1) : (object)decimal.Parse(text, CultureInfo.InvariantCulture);
            if (ProjectNames.Of(context.Project.Settings, list) is not { } names)
                context.Unverified(note.Location.File, UnverifiedReason.BrokenFile);
            else if (KnownNames.WhyNotAmong(list, value, names) is { } problem)
                context.Report(this, Severity.Error, note.Location, name, $"{name} {problem}.");
        }
    }
}
