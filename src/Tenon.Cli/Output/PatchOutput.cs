using Tenon.Workspace.Patches;

namespace Tenon.Cli.Output;

/// <summary>Prints what a dry run would change: in colour on a screen, and otherwise as a patch for <c>git apply</c>.</summary>
internal static class PatchOutput
{
    public static void Write(Terminal terminal, UnityProject project, IEnumerable<FileChange> changes)
    {
        foreach (var diff in changes.Select(change => new UnifiedDiff(change, project.Repository?.Root ?? project.Root)))
        {
            if (terminal.IsScreen)
                Show(terminal, diff);
            else
                terminal.Out.Write(string.Concat(LinesOf(diff).Select(line => line + "\n")));
        }

        terminal.Out.Flush();
    }

    private static void Show(Terminal terminal, UnifiedDiff diff)
    {
        foreach (var line in diff.Header.Concat(diff.Body))
        {
            var tone = line[0] switch { '-' => Tone.Error, '+' => Tone.Good, '@' => Tone.Info, _ => Tone.Plain };
            terminal.Line((tone, WithoutReturn(line).TrimEnd('\t')));
        }
    }

    // Text cannot carry another encoding, and must not carry control characters. Git passes over the lines that are for people.
    private static IEnumerable<string> LinesOf(UnifiedDiff diff) =>
        diff.IsText && diff.Body.Select(WithoutReturn).All(line => Visible(line) == line)
            ? diff.Header.Concat(diff.Body)
            : diff.Body.Select(line => "# " + Visible(WithoutReturn(line))).Concat(diff.Header).Concat(diff.BinaryBody);

    private static string Visible(string line) => string.Join('\t', line.Split('\t').Select(Terminal.Printable));

    private static string WithoutReturn(string line) => line.EndsWith('\r') ? line[..^1] : line;
}
