namespace Tenon.Workspace.Bulk;

/// <summary>The commands that change objects, from their texts to a finished plan.</summary>
internal static class BulkCommands
{
    /// <exception cref="TenonException">An argument is wrong, or the subject has no object.</exception>
    public static BulkPlan Set(BulkRun run, string subject, IEnumerable<string> assignments, string? condition) =>
        Edit(run, subject, [.. assignments.Select(Assignment.Parse)], condition);

    /// <inheritdoc cref="Set"/>
    public static BulkPlan AddRow(BulkRun run, string subject, string field, string? condition) =>
        Edit(run, subject, [new RowAddition(new SourcePath(field))], condition);

    /// <inheritdoc cref="Set"/>
    public static BulkPlan RemoveRow(BulkRun run, string subject, string field, string? condition) =>
        Edit(run, subject, [new RowRemoval(new SourcePath(field))], condition);

    /// <inheritdoc cref="Set"/>
    public static BulkPlan Add(BulkRun run, string subject, Addition addition, string? condition) =>
        Over(run, subject, condition, [], addition.Plan);

    /// <inheritdoc cref="Set"/>
    public static BulkPlan Remove(BulkRun run, string subject, Removal removal, string? condition) =>
        Over(run, subject, condition, [], removal.Plan);

    /// <exception cref="TenonException">The scope is no file or folder.</exception>
    public static BulkPlan RemoveMissingScripts(BulkRun run, string? scope, Removal removal)
    {
        removal.PlanMissingScripts(scope == null ? null : new Subject(run, scope));
        return run.Plan.Close(isWrite: true);
    }

    /// <exception cref="TenonException">An argument is wrong.</exception>
    public static BulkPlan New(BulkRun run, string className, string path, IEnumerable<string> assignments)
    {
        AssetCreation.Plan(run, className, path, [.. assignments.Select(Assignment.Parse)]);
        return run.Plan.Close(isWrite: true);
    }

    private static BulkPlan Edit(BulkRun run, string subject, ValueEdit[] edits, string? condition) =>
        Over(run, subject, condition, [.. edits.Select(edit => edit.Field)], selection => new ValueChange(run, selection, edits).Plan());

    private static BulkPlan Over(BulkRun run, string subject, string? condition, SourcePath[] fields, Action<SubjectFilter> plan)
    {
        var selection = new SubjectFilter(new Subject(run, subject), condition == null ? null : new Condition(condition), fields);
        plan(selection);
        if (run.Plan.Close(isWrite: true) is { Obstacles.Count: 0, Selected: 0 })
        {
            selection.RequireUnderstood(run.Plan);
            if (!selection.HasCandidates)
                throw new TenonException($"No object matches '{subject}', so nothing was changed.{selection.Subject.Hint}");
        }

        return run.Plan;
    }
}
