using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var type = new Argument<string>("TYPE") { Description = "A ScriptableObject class." }.RefusingOptions();
        var path = new Argument<string>("PATH") { Description = "The new file, such as Assets/Weapons/Sword.asset." }.RefusingOptions();
        var assignments = SetCommand.Assignments(ArgumentArity.ZeroOrMore);
        var command = new Command("new", "Create an asset with the initial values of its class.") { type, path, assignments };
        var options = new BulkOptions(terminal, command) { Verb = "created" };
        command.SetAction(parsed => options.Run(parsed, Path.GetDirectoryName(parsed.GetValue(path)) ?? "",
            run => BulkCommands.New(run, parsed.GetValue(type)!, parsed.GetValue(path)!, parsed.GetValue(assignments) ?? [])));
        return command;
    }
}
