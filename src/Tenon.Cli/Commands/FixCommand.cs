using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Model.Migration;

namespace Tenon.Cli.Commands;

internal static class FixCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Project();
        var prefersNew = new Option<bool>("--prefer-new")
        {
            Description = "Where an object has values under both names of a field, use the new one and leave the old one unused.",
        };
        var command = new Command("fix", "Write the renames that attributes declare into the files, and repair stable references.")
        {
            folder,
            prefersNew,
        };
        var run = new MigrationRun(terminal, command);
        command.SetAction(parsed => run.Run(parsed, parsed.GetValue(folder),
            scope => new PendingRenames(scope, parsed.GetValue(prefersNew)),
            (report, rewrite, plan) => report.Attributes([.. rewrite.Verdicts(plan)])));
        return command;
    }
}
