using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Scripts;
using Tenon.Workspace;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

internal static class GetCommand
{
    public static Command Create(Terminal terminal)
    {
        var (subject, where, folder) = (CommonOptions.Subject(), CommonOptions.Where(), CommonOptions.ProjectOption());
        var fields = new Argument<string[]>("FIELD")
        {
            Description = "Such as damage, stats.str, drops[2].count or resistances[Fire]. By default, all fields.",
            Arity = ArgumentArity.ZeroOrMore,
        }.RefusingOptions();
        var format = CommonOptions.Format("text", "json", "csv");
        var command = new Command("get", "Print the values of fields, resolved through variants and instances.") { subject, fields, where,
            folder, format };
        command.SetAction(parsed =>
        {
            var text = parsed.GetValue(subject)!;
            var root = CommonOptions.LocateFor(text, parsed.GetValue(folder), terminal);
            var query = terminal.WithProgress(_ =>
            {
                var project = Projects.Open(root);
                using var run = new BulkRun(project, CodeReader.Read(project).Schema, terminal.Folder);
                return new ValueQuery(run, text, parsed.GetValue(fields) ?? [], parsed.GetValue(where));
            });
            return new QueryReport(terminal, query).Write(parsed.GetValue(format)!);
        });
        return command;
    }
}
