using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Model.Migration;

namespace Tenon.Cli.Commands;

internal static class FixCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Project();
        var command = new Command("fix", "Write the renames that attributes declare into the files, and repair stable references.") { folder };
        var run = new MigrationRun(terminal, command);
        command.SetAction(parsed => run.Run(parsed, parsed.GetValue(folder), scope => new PendingRenames(scope),
            (report, rewrite, plan) => report.Attributes([.. rewrite.Verdicts(plan)])));
        return command;
    }
}
