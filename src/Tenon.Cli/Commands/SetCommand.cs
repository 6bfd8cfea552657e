using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

internal static class SetCommand
{
    public static Command Create(Terminal terminal)
    {
        var (subject, assignments, where) = (CommonOptions.Subject(), Assignments(ArgumentArity.OneOrMore), CommonOptions.Where());
        var command = new Command("set", "Change fields in assets, prefabs and scenes.") { subject, assignments, where };
        var options = new BulkOptions(terminal, command);
        command.SetAction(parsed => options.Run(parsed, parsed.GetValue(subject)!,
            run => BulkCommands.Set(run, parsed.GetValue(subject)!, parsed.GetValue(assignments)!, parsed.GetValue(where))));
        return command;
    }

    public static Argument<string[]> Assignments(ArgumentArity arity) => new Argument<string[]>("ASSIGNMENT")
    {
        Description = "Such as damage=12, element=Fire, prefab=Assets/Imp.prefab or drops[2].count+=1. Also -=, *= and /=.",
        Arity = arity,
    }.RefusingOptions();
}
