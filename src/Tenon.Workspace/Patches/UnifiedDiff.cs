using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Tenon.Workspace.Patches;

/// <summary>One file's change as a patch for <c>git apply</c>. The splices say where the changes are, so nothing is compared.</summary>
internal sealed class UnifiedDiff
{
    private const int Context = 3;

    private readonly byte[]? _before;
    private readonly Utf8Text _text;
    private readonly FileChange _change;

    /// <param name="change">The change, which is not written yet.</param>
    /// <param name="top">The folder that paths start from.</param>
    public UnifiedDiff(FileChange change, string top)
    {
        (_change, _before) = (change, change.IsCreation ? null : File.ReadAllBytes(change.RealPath));
        _text = _before == null ? Utf8Text.From(change.Content!) : change.TextOf(_before);
        var path = Paths.Relative(Paths.Real(top), change.RealPath);
        var (a, b, tab) = (Quoted("a/" + path), Quoted("b/" + path), path.Contains(' ') ? "\t" : "");
        Header = [$"diff --git {a} {b}"];
        if (!change.IsCreation && !change.IsDeletion)
        {
            Body = [$"--- {a}{tab}", $"+++ {b}{tab}", .. Hunks(_text, change.Edits)];
            return;
        }

        Header = [.. Header, $"{(change.IsCreation ? "new" : "deleted")} file mode 100644"];
        var lines = _text.Length == 0 || FileContent.FormatOf(_text) == FileFormat.Binary ? []
            : Lines(change.IsCreation ? '+' : '-', _text.Bytes).ToArray();
        var count = lines.LongCount(line => line[0] != '\\').ToInvariant();
        Body = change.IsCreation
            ? ["--- /dev/null", $"+++ {b}{tab}", $"@@ -0,0 +1,{count} @@", .. lines]
            : [$"--- {a}{tab}", "+++ /dev/null", $"@@ -1,{count} +0,0 @@", .. lines];
        Body = lines.Length == 0 ? [] : Body;
    }

    public string[] Header { get; }

    /// <summary>The names of the two sides, and the hunks.</summary>
    public string[] Body { get; }

    /// <summary>Whether the file is UTF-8 with line feeds, so that <see cref="Body"/> describes its bytes.</summary>
    public bool IsText => Body.Length > 0 && _text.Bytes == (_before ?? _change.Content) && Utf8.IsValid(_text.Bytes);

    /// <summary>What stands in place of <see cref="Body"/> where text cannot carry the change.</summary>
    public IEnumerable<string> BinaryBody => BinaryPatch.Lines(_before, _change.Apply(_before));

    private static IEnumerable<string> Hunks(Utf8Text text, IEnumerable<Splice> edits)
    {
        var lineCount = text.LineAt(text.Length - 1);
        int StartOf(int line) => line == 1 ? 0 : line > lineCount ? text.Length : text.StartOfLine(line);
        IEnumerable<string> Unchanged(int from, int to) => Lines(' ', text.Bytes[StartOf(from)..StartOf(to)]);

        // A block is a run of changed lines, from First up to End. Blocks whose contexts touch share a hunk.
        var hunks = new List<List<(int First, int End, List<Splice> Edits)>>();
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
                lines.AddRange(
                    Changed(text.Bytes[StartOf(first)..StartOf(end)], Splice.Apply(text, StartOf(first), StartOf(end), inBlock)));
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

    // A splice that adds or removes whole lines touches a neighbour, which stays the same.
    private static IEnumerable<string> Changed(byte[] before, byte[] after)
    {
        string[] old = [.. Lines('-', before)], made = [.. Lines('+', after)];
        static bool Same(string a, string b) => a.AsSpan(1).SequenceEqual(b.AsSpan(1));

        var most = before is [.., not (byte)'\n'] || after is [.., not (byte)'\n'] ? 0 : Math.Min(old.Length, made.Length);
        var head = Enumerable.Range(0, most).TakeWhile(i => Same(old[i], made[i])).Count();
        var tail = Enumerable.Range(1, most - head).TakeWhile(i => Same(old[^i], made[^i])).Count();
        return [.. old[..head].Select(line => " " + line[1..]), .. old[head..^tail], .. made[head..^tail],
            .. old[^tail..].Select(line => " " + line[1..])];
    }

    private static IEnumerable<string> Lines(char mark, byte[] bytes)
    {
        var lines = Utf8Text.Decode(bytes).Split('\n');
        return lines[^1].Length == 0 ? lines[..^1].Select(line => mark + line)
            : lines.Select(line => mark + line).Append(@"\ No newline at end of file");
    }

    // Git's own way to write a name that has anything but plain characters.
    private static string Quoted(string path) =>
        !path.Any(unit => char.IsControl(unit) || unit is '"' or '\\' or (>= '\u2028' and <= '\u2069')) ? path
        : $"\"{string.Concat(Encoding.UTF8.GetBytes(path).Select(unit => unit is < 32 or > 126 or (byte)'"' or (byte)'\\'
            ? "\\" + Convert.ToString(unit, 8).PadLeft(3, '0') : ((char)unit).ToString()))}\"";
}
