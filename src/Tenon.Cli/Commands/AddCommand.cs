using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

internal static class AddCommand
{
    public static Command Create(Terminal terminal)
    {
        var (subject, where) = (CommonOptions.Subject(), CommonOptions.Where());
        var kind = new Argument<string>("KIND") { Description = "What to add." }.AcceptOnlyFromAmong(
            "object", "component", "instance", "row");
        var what = new Argument<string>("NAME|TYPE|PREFAB|FIELD")
        {
            Description = "The object's name, the component's class, the prefab's path, or the list.",
        }.RefusingOptions();
        var itemClass = new Option<string?>("--type") { Description = "The class of a collection's new item.", HelpName = "CLASS" };
        var command = new Command("add", "Add an object, a component, a prefab instance or a row.") { subject, kind, what,
            where, itemClass };
        var options = new BulkOptions(terminal, command);
        command.SetAction(parsed =>
        {
            var (owner, text, condition) = (parsed.GetValue(subject)!, parsed.GetValue(what)!, parsed.GetValue(where));
            if (parsed.GetValue(itemClass) != null && parsed.GetValue(kind) != "object")
                throw new TenonException("--type is for 'object' alone, where it gives the class of a collection's new item.");
            return options.Run(parsed, owner, run => parsed.GetValue(kind) switch
            {
                "object" => BulkCommands.Add(run, owner, new ObjectAddition(run, text, parsed.GetValue(itemClass)), condition),
                "component" => BulkCommands.Add(run, owner, new ComponentAddition(run, text), condition),
                "instance" => BulkCommands.Add(run, owner, new InstanceAddition(run, text), condition),
                _ => BulkCommands.AddRow(run, owner, text, condition),
            });
        });
        return command;
    }
}
