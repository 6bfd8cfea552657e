using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Scripts;
using Tenon.Workspace;

namespace Tenon.Cli.Commands;

/// <summary>What a command that writes makes its plan from.</summary>
/// <param name="Project">The project, read under the lock.</param>
/// <param name="Code">Its classes.</param>
/// <param name="Skipped">The files to leave alone.</param>
/// <param name="Status">Shows what is being done.</param>
internal sealed record PlanInput(UnityProject Project, ProjectCode Code, IReadOnlyList<PathPattern> Skipped, Action<string> Status);

/// <summary>The options and steps that all commands which change assets share: lock, plan, and then print or commit.</summary>
internal sealed class WritingRun
{
    private readonly Terminal _terminal;
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Change nothing, and print the changes as a unified diff." };
    private readonly Option<bool> _all = new("--all") { Description = "List the notes even if there are many." };

    private readonly Option<string[]> _skip = new("--skip")
    {
        Description = "Leave these files as they are, even if they cannot be read. Can be repeated.",
        HelpName = "PATTERN",
    };

    public WritingRun(Terminal terminal, Command command)
    {
        _terminal = terminal;
        command.Add(_dryRun);
        command.Add(_skip);
        command.Add(_all);
    }

    /// <param name="parsed">The arguments.</param>
    /// <param name="root">The project's folder.</param>
    /// <param name="create">Makes the plan.</param>
    /// <param name="conclude">Says what was done, after the files and the notes are listed.</param>
    /// <param name="advise">What to do about obstacles; null for the advice to skip files.</param>
    public int Run<T>(ParseResult parsed, string root, Func<PlanInput, T> create, Action<ChangeReport, T> conclude, Func<T,
        string>? advise = null)
        where T : ChangePlan
    {
        var isDry = parsed.GetValue(_dryRun);
        var skipped = (parsed.GetValue(_skip) ?? []).Select(PatternOf).ToArray();

        // The lock covers reading too, so that the plan is not made from the middle of another run.
        using var held = isDry ? null : ProjectLock.Take(root, CommonOptions.Patience);
        var transaction = held == null ? null : new Transaction(held);
        _terminal.Tell(transaction?.Recover());
        var (project, plan) = _terminal.WithProgress(status =>
        {
            var opened = Projects.OpenForWriting(root, isDry);
            status("Reading scripts");
            return (opened, create(new PlanInput(opened, CodeReader.Read(opened), skipped, status)));
        });

        var report = new ChangeReport(_terminal, isDry, parsed.GetValue(_all));
        var readOnly = Transaction.ObstaclesTo(plan.Changes).ToArray();
        (isDry ? plan.Notes : plan.Obstacles).AddRange(readOnly);
        if (plan.Obstacles.Count > 0)
            return report.Obstacles(plan.Obstacles, readOnly.Length > 0 ? null : advise?.Invoke(plan));
        if (transaction == null)
        {
            PatchOutput.Write(_terminal, project, plan.Changes);
        }
        else
        {
            _terminal.WithProgress(status =>
            {
                status("Writing files");
                transaction.Commit(plan.Changes);
                return true;
            });
        }

        report.Changes(plan);
        conclude(report, plan);
        return ExitCode.Fine;
    }

    private static PathPattern PatternOf(string text) => text.Trim(' ', '/', '\\', '.').Length > 0 ? new PathPattern(text)
        : throw new TenonException("A pattern after --skip must name a file or folder.");
}
