using System.CommandLine;
using Tenon.Model.Project;
using Tenon.Scripts;

namespace Tenon.Cli.Commands;

/// <summary>What several commands share.</summary>
internal static class CommonOptions
{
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

    public static UnityProject Open(string root, bool usesCache = true) =>
        new(root, usesCache ? new CacheStore(root, CodeReader.Build) : CacheStore.None);
}
