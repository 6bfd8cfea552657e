namespace Tenon.Workspace.Checks;

internal sealed class MergeConflict : Rule
{
    public override string Id => "merge-conflict";

    public override string Summary => "A file was saved with the markers of a merge conflict in it.";

    public override void CheckProject(ProjectContext context)
    {
        foreach (var problem in context.Problems.Where(problem => problem.Kind == ProblemKind.MergeConflict))
            context.Report(this, Severity.Error, new Location(problem.Path, problem.Line, problem.Column), "", problem.Message);
    }
}
