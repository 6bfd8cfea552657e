using System.CommandLine;
using System.Globalization;
using Tenon.Cli.Output;
using Tenon.Model.Migration;
using Tenon.Scripts;
using Tenon.Workspace;

namespace Tenon.Cli.Commands;

/// <summary>The options and steps that <c>rename</c> and <c>fix</c> share.</summary>
internal sealed class MigrationRun
{
    private readonly Terminal _terminal;
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Change nothing, and print the changes as a unified diff." };
    private readonly Option<bool> _all = new("--all") { Description = "List the notes even if there are many." };
    private readonly Option<string[]> _skip = new("--skip")
    {
        Description = "Leave these files as they are, even if they cannot be read. Can be repeated.",
        HelpName = "PATTERN",
    };

    public MigrationRun(Terminal terminal, Command command)
    {
        _terminal = terminal;
        command.Add(_dryRun);
        command.Add(_skip);
        command.Add(_all);
    }

    public int Run<T>(ParseResult parsed, string? folder, Func<MigrationScope, T> create,
        Action<MigrationReport, T, MigrationPlan>? say = null)
        where T : Rewrite
    {
        var isDry = parsed.GetValue(_dryRun);
        var skipped = (parsed.GetValue(_skip) ?? []).Select(pattern => pattern.Trim(' ', '/', '\\', '.').Length > 0
            ? new PathPattern(pattern) : throw new TenonException("A pattern after --skip must name a file or folder.")).ToArray();
        var root = CommonOptions.Locate(folder, _terminal);

        // The lock covers reading too, so that the plan is not made from the middle of another run.
        using var held = isDry ? null : ProjectLock.Take(root, CommonOptions.Patience);
        var transaction = held == null ? null : new Transaction(held);
        _terminal.Tell(transaction?.Recover());
        var (rewrite, plan) = _terminal.WithProgress(status =>
        {
            var project = Projects.OpenForWriting(root, isDry);
            status("Reading scripts");
            var made = create(new MigrationScope(project, CodeReader.Read(project)) { Skipped = skipped });
            return (made, new MigrationPlan(made,
                (done, total) => status(string.Create(CultureInfo.InvariantCulture, $"Reading assets: {done:N0} of {total:N0}"))));
        });

        var report = new MigrationReport(_terminal, isDry, parsed.GetValue(_all));
        (isDry ? plan.Notes : plan.Obstacles).AddRange(Transaction.ObstaclesTo(plan.Changes));
        if (plan.Obstacles.Count > 0)
            return report.Obstacles(plan.Obstacles);
        if (transaction == null)
        {
            PatchOutput.Write(_terminal, rewrite.Scope.Project, plan.Changes);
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
        say?.Invoke(report, rewrite, plan);
        report.Summary(rewrite, plan);
        return ExitCode.Fine;
    }
}
