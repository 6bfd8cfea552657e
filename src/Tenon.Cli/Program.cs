using System.CommandLine;
using Tenon.Cli.Commands;
using Tenon.Cli.Output;

namespace Tenon.Cli;

internal static class Program
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            // The name in the usage lines comes from the command, and a root command would take the assembly's.
            var root = new Command("tenon", "Checks and edits a Unity project, generates typed names and migrates data, with no Unity.")
            {
                new System.CommandLine.Help.HelpOption(),
                new VersionOption(),
                CheckCommand.Create(terminal),
                ShowCommand.Create(terminal),
                RefsCommand.Create(terminal),
                GetCommand.Create(terminal),
                SetCommand.Create(terminal),
                AddCommand.Create(terminal),
                NewCommand.Create(terminal),
                RemoveCommand.Create(terminal),
                InitCommand.Create(terminal),
                GenerateCommand.Create(terminal),
                RenameCommand.Create(terminal),
                FixCommand.Create(terminal),
                EditCommand.Create(terminal),
            };

            // Without response files, a path may start with @.
            var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                var errors = parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", ""));
                return terminal.Fail($"{string.Join(" ", errors)} Run 'tenon --help' for the usage.");
            }

            return parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is TenonException or IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(error.Message);
        }
        finally
        {
            terminal.Out.Flush();
        }
    }

    private static int Main(string[] arguments)
    {
        var terminal = Terminal.OfProcess();
        try
        {
            return Run(arguments, terminal);
        }
        catch (Exception error)
        {
            terminal.Fail("Tenon failed. This is a fault in Tenon, not in the project; please report it with these lines.");
            foreach (var line in error.ToString().Split('\n'))
                terminal.Error.WriteLine(Terminal.Printable(line.TrimEnd()));
            return ExitCode.CouldNotRun;
        }
    }
}
