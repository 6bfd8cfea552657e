using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

internal static class RemoveCommand
{
    public static Command Create(Terminal terminal)
    {
        var (subject, where) = (CommonOptions.Subject(), CommonOptions.Where());
        var row = new Argument<string[]>("row FIELD")
        {
            Description = "Remove one row from each object, such as 'row drops[2]', and not the object itself.",
            Arity = ArgumentArity.ZeroOrMore,
        }.RefusingOptions();
        var force = new Option<bool>("--force") { Description = "Remove it although something still refers to it." };
        var missing = new Option<bool>(
            "--missing-scripts")
        { Description = "Remove the components whose scripts are gone. The subject can be left out." };
        subject.Arity = ArgumentArity.ZeroOrOne;
        var command = new Command("remove", "Remove assets, objects, components, prefab instances or rows.") { subject, row, where,
            force, missing };
        var options = new BulkOptions(terminal, command);
        command.SetAction(parsed =>
        {
            var (text, condition, isForced) = (parsed.GetValue(subject) ?? "", parsed.GetValue(where), parsed.GetValue(force));
            if (parsed.GetValue(missing) ? condition != null || parsed.GetValue(row) is [_, ..] : text.Length == 0)
                throw new TenonException("Give a subject, or else --missing-scripts with at most a file or folder.");
            if (parsed.GetValue(row) is ["row", var field])
                return options.Run(parsed, text, run => BulkCommands.RemoveRow(run, text, field, condition));
            if (parsed.GetValue(row) is [var extra, ..])
                throw new TenonException($"'{extra}' was not expected. Give one subject, and after it at most 'row FIELD'.");

            options.Verb = "removed";
            return options.Run(parsed, text, run =>
            {
                var removal = new Removal(run, isForced);
                options.Advice = () => removal.HasUses && !isForced ? " It is still in use. To remove it anyway, add --force." : "";
                return parsed.GetValue(missing) ? BulkCommands.RemoveMissingScripts(run, parsed.GetValue(subject), removal)
                    : BulkCommands.Remove(run, text, removal, condition);
            });
        });
        return command;
    }
}
