using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace;

namespace Tenon.Cli.Commands;

/// <summary>What several commands share.</summary>
internal static class CommonOptions
{
    /// <summary>How long a command waits for another's migration.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(1);

    /// <summary>
    /// A <c>--format</c> whose value is one of <paramref name="formats"/>, written in any letter case. The first is the default.
    /// </summary>
    public static Option<string> Format(params string[] formats) => new("--format")
    {
        Description = "The form of the output.",
        HelpName = string.Join('|', formats),
        DefaultValueFactory = _ => formats[0],
        CustomParser = result =>
        {
            var format = formats.FirstOrDefault(known => known.Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase));
            if (format == null)
                result.AddError($"There is no format '{result.Tokens[0].Value}'. Use {string.Join(", ", formats[..^1])} or {formats[^1]}.");
            return format;
        },
    };

    public static Argument<string?> Project() => new Argument<string?>("project")
    {
        Description = "The project's folder. By default, the project around the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    }.RefusingOptions();

    /// <summary>Makes a mistyped option an error, which the parser would otherwise take for the value of this argument.</summary>
    public static Argument<T> RefusingOptions<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', '-', ..] option }])
                result.AddError($"There is no option '{option}'.");
        });
        return argument;
    }

    /// <summary>The folder of the project that is named, or else around the current folder, with no migration left half done.</summary>
    public static string Locate(string? named, Terminal terminal)
    {
        var root = ProjectFolder.Locate(named, terminal.Folder);
        Settle(root, terminal);
        return root;
    }

    /// <summary>Completes or rolls back a migration that was interrupted, and waits for one that is writing.</summary>
    public static void Settle(string root, Terminal terminal) => terminal.Tell(Transaction.RecoverAny(root, Patience));
}
