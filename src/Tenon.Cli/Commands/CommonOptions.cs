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

    public static Option<string?> ProjectOption() => new("--project")
    {
        Description = "The project's folder. By default, the project around the file or the current folder.",
        HelpName = "DIR",
    };

    public static Argument<string> Subject() => new Argument<string>("SUBJECT")
    {
        Description = "A class (heirs count), a file, or FILE#Hall/Door. A file or an object can be followed by :Class.",
    }.RefusingOptions();

    public static Option<string?> Where() => new("--where")
    {
        Description = "Only the objects for which this holds, such as \"damage > 5 && element == Element.Fire\".",
        HelpName = "EXPR",
    };

    /// <summary>Makes a mistyped option an error, which the parser would otherwise take for the value of this argument.</summary>
    public static Argument<T> RefusingOptions<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal))?.Value is { } option)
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

    /// <summary>
    /// As <see cref="Locate"/>. Where no folder is named and the subject starts with a file, the project around that file.
    /// </summary>
    public static string LocateFor(string subject, string? named, Terminal terminal)
    {
        var paths = new[] { subject, subject.Split('#')[0], subject[..Math.Max(0, subject.LastIndexOf(':'))] }
            .Where(path => named == null && path.Length > 0).Select(path => Path.Combine(terminal.Folder, path));
        return Locate(paths.FirstOrDefault(Path.Exists) is { } file ? ProjectFolder.Around(Path.GetFullPath(file)) : named, terminal);
    }

    /// <summary>Completes or rolls back a migration that was interrupted, and waits for one that is writing.</summary>
    public static void Settle(string root, Terminal terminal) => terminal.Tell(Transaction.RecoverAny(root, Patience));
}
