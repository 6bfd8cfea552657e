using Tenon.Model.Generation;
using Tenon.Model.Migration;
using Tenon.Workspace.Bulk;
using Tenon.Workspace.Renames;

namespace Tenon.Cli.Output;

/// <summary>
/// Says what a command has changed. In a dry run this goes to standard error, so that standard output is the patch alone.
/// </summary>
internal sealed class ChangeReport(Terminal terminal, bool isDry, bool listsAll)
{
    private const int MaxListed = 20;

    public const string SkipAdvice = " To go on and leave a file as it is, add --skip with its path.";

    public int Obstacles(IReadOnlyList<Remark> obstacles, string? advice = null)
    {
        foreach (var line in Listed(obstacles, "error"))
            terminal.Error.WriteLine(Terminal.Printable(line));
        return terminal.Fail("Nothing was changed." + (advice ?? (obstacles.Any(obstacle => obstacle.File.Length > 0) ? SkipAdvice : "")));
    }

    public void Changes(ChangePlan plan)
    {
        foreach (var change in isDry ? [] : plan.Changes)
        {
            terminal.Line((Tone.Good, change switch
            { { IsCreation: true } => "created   ", { IsDeletion: true } => "deleted   ",
                _ =>
                "updated   "
            }), (Tone.Plain, change.Asset.Path));
        }

        foreach (var line in Listed(plan.Notes, "note"))
            Line(line);
    }

    public void Summary(Rewrite rewrite, MigrationPlan plan)
    {
        var places = TextReport.Count(plan.Changes.Sum(change => change.Count), "value");
        Line(plan.Changes.Count == 0 ? "No file needs a change."
            : $"{places} in {TextReport.Count(plan.Changes.Count, "file")} {(isDry ? "would change" : "changed")}."
                + (!isDry && rewrite is NameRename && GenerationPlan.IsInUse(rewrite.Scope.Project) ? " Run 'tenon generate'." : ""));
    }

    public void Summary(BulkPlan plan, string done, string wouldBe)
    {
        var files = TextReport.Count(plan.Changes.Count(change => change.Asset.Kind != AssetKind.Meta), "file");
        if (plan.Selected == 0)
            Line("No object matches, so nothing was changed.");
        else if (plan.Changes.Count == 0)
            Line($"No file needs a change: {TextReport.Count(plan.Selected, "object")} matched, with those values already.");
        else
            Line($"{TextReport.Count(plan.Changed, "object")} {(isDry ? wouldBe : done)}, in {files}.");
    }

    public void Attributes(IReadOnlyList<(FormerName Attribute, string? WhyKept)> verdicts)
    {
        foreach (var group in verdicts.GroupBy(verdict => verdict.WhyKept != null).OrderBy(group => group.Key))
        {
            Line(group.Key ? "Keep these:"
                : $"{(isDry ? "After the changes, this" : "This")} project's files no longer need these. "
                    + "Other branches, projects and asset bundles may:");
            foreach (var (attribute, reason) in group)
                Line($"  {attribute}{(reason == null ? "" : ": " + reason)}");
        }
    }

    // What is about the run as a whole is never left out.
    private IEnumerable<string> Listed(IReadOnlyList<Remark> remarks, string word)
    {
        var lines = remarks.Where(remark => remark.File.Length > 0).Select(remark => $"{word}: {remark}").Distinct().ToArray();
        var shown = listsAll || lines.Length <= MaxListed ? lines
            : [.. lines[..MaxListed], $"{word}: and {TextReport.Count(lines.Length - MaxListed, "more place")}. Add --all to list them."];
        return shown.Concat(remarks.Where(remark => remark.File.Length == 0).Select(remark => $"{word}: {remark}"));
    }

    private void Line(string text)
    {
        if (isDry)
            terminal.Error.WriteLine(Terminal.Printable(text));
        else
            terminal.Line((Tone.Plain, text));
    }
}
