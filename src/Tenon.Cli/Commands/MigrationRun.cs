using System.CommandLine;
using System.Globalization;
using Tenon.Cli.Output;
using Tenon.Model.Migration;

namespace Tenon.Cli.Commands;

/// <summary>The steps that <c>rename</c> and <c>fix</c> share.</summary>
internal sealed class MigrationRun(Terminal terminal, Command command)
{
    private readonly WritingRun _run = new(terminal, command);

    public int Run<T>(ParseResult parsed, string? folder, Func<MigrationScope, T> create, Action<ChangeReport, T,
        MigrationPlan>? say = null)
        where T : Rewrite
    {
        T? rewrite = null;
        MigrationPlan Plan(PlanInput input) => new(
            rewrite = create(new MigrationScope(input.Project, input.Code) { Skipped = input.Skipped }),
            (done, total) => input.Status(string.Create(CultureInfo.InvariantCulture, $"Reading assets: {done:N0} of {total:N0}")));

        return _run.Run(parsed, CommonOptions.Locate(folder, terminal), Plan, (report, plan) =>
        {
            say?.Invoke(report, rewrite!, plan);
            report.Summary(rewrite!, plan);
        });
    }
}
