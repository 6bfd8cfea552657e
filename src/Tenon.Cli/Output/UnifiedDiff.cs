using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Cli.Output;

/// <summary>Prints changes as a patch for <c>git apply</c>. The edits say where the changes are, so nothing is compared.</summary>
/// <param name="terminal">Where to print.</param>
/// <param name="top">The folder that paths start from.</param>
internal sealed class UnifiedDiff(Terminal terminal, string top)
{
    private const int Context = 3;

    public void Write(IEnumerable<FileChange> changes)
    {
        foreach (var change in changes)
            Write(change);
        terminal.Out.Flush();
    }

    private static IEnumerable<string> Hunks(Utf8Text text, IEnumerable<Respelling> edits)
    {
        var lineCount = text.LineAt(text.Length - 1);
        int StartOf(int line) => line == 1 ? 0 : line > lineCount ? text.Length : text.StartOfLine(line);
        IEnumerable<string> Unchanged(int from, int to) => Lines(' ', text.Bytes[StartOf(from)..StartOf(to)]);

        // A block is a run of changed lines, from First up to End. Blocks whose contexts touch share a hunk.
        var hunks = new List<List<(int First, int End, List<Respelling> Edits)>>();
        foreach (var edit in edits)
        {
            var (first, end) = (text.LineAt(edit.Start), Math.Min(text.LineAt(edit.End), lineCount) + 1);
            if (hunks.Count == 0 || first - hunks[^1][^1].End > 2 * Context)
                hunks.Add([]);
            var blocks = hunks[^1];
            if (blocks.Count == 0 || first > blocks[^1].End)
                blocks.Add((first, end, []));
            blocks[^1] = blocks[^1] with { End = end };
            blocks[^1].Edits.Add(edit);
        }

        var shift = 0;
        foreach (var blocks in hunks)
        {
            var (start, stop) = (Math.Max(1, blocks[0].First - Context), Math.Min(lineCount + 1, blocks[^1].End + Context));
            var (lines, at) = (new List<string>(), start);
            foreach (var (first, end, inBlock) in blocks)
            {
                lines.AddRange(Unchanged(at, first));
                lines.AddRange(Lines('-', text.Bytes[StartOf(first)..StartOf(end)]));
                lines.AddRange(Lines('+', FileChange.Apply(text, StartOf(first), StartOf(end), inBlock)));
                at = end;
            }

            lines.AddRange(Unchanged(at, stop));
            var after = lines.Count(line => line[0] is ' ' or '+');
            yield return string.Create(CultureInfo.InvariantCulture, $"@@ -{start},{stop - start} +{start + shift},{after} @@");
            shift += after - (stop - start);
            foreach (var line in lines)
                yield return line;
        }
    }

    private static IEnumerable<string> Lines(char mark, byte[] bytes)
    {
        var lines = Utf8Text.Decode(bytes).Split('\n');
        return lines[^1].Length == 0 ? lines[..^1].Select(line => mark + line)
            : lines.Select(line => mark + line).Append(@"\ No newline at end of file");
    }

    private static string Visible(string line) => string.Join('\t', line.Split('\t').Select(Terminal.Printable));

    private static string WithoutReturn(string line) => line.EndsWith('\r') ? line[..^1] : line;

    // Git's own way to write a name that has anything but plain characters.
    private static string Quoted(string path) => Terminal.Printable(path) == path && !path.Contains('"') && !path.Contains('\\') ? path
        : $"\"{string.Concat(Encoding.UTF8.GetBytes(path).Select(unit => unit is < 32 or > 126 or (byte)'"' or (byte)'\\'
            ? "\\" + Convert.ToString(unit, 8).PadLeft(3, '0') : ((char)unit).ToString()))}\"";

    private void Write(FileChange change)
    {
        var before = File.ReadAllBytes(change.RealPath);
        var text = change.TextOf(before);
        var path = Paths.Relative(Paths.Real(top), change.RealPath);
        var (a, b, tab) = (Quoted("a/" + path), Quoted("b/" + path), path.Contains(' ') ? "\t" : "");
        string[] lines = [$"--- {a}{tab}", $"+++ {b}{tab}", .. Hunks(text, change.Edits)];
        var header = $"diff --git {a} {b}";
        if (terminal.IsScreen)
        {
            foreach (var line in lines.Prepend(header))
            {
                terminal.Line((line[0] switch { '-' => Tone.Error, '+' => Tone.Good, '@' => Tone.Info, _ => Tone.Plain },
                    WithoutReturn(line).TrimEnd('\t')));
            }
        }
        else if (text.Bytes == before && Utf8.IsValid(before) && lines.Select(WithoutReturn).All(line => Visible(line) == line))
        {
            Print(lines.Prepend(header));
        }
        else
        {
            // Text cannot carry another encoding, and must not carry control characters. Git passes over the lines that are for people.
            Print(lines.Select(line => "# " + Visible(WithoutReturn(line))).Append(header)
                .Concat(BinaryPatch.Lines(before, change.Apply(text))));
        }
    }

    private void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
            terminal.Out.Write(line + "\n");
    }
}
