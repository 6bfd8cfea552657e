using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;

namespace Tenon.Workspace.Editing;

/// <summary>A line of a comparison.</summary>
/// <param name="Mark">Plus, minus, a space, or @ for the title of a run of lines.</param>
/// <param name="Number">Its number in the newer text; null where that lacks it.</param>
/// <param name="Text">The line.</param>
internal sealed record DiffLine(char Mark, int? Number, string Text);

/// <summary>Compares versions of a file, line by line.</summary>
internal static class LineDiff
{
    private const int Context = 2;

    /// <summary>The changed lines with a few around them. Each run starts with the header of the object that it lies in.</summary>
    public static List<DiffLine> Between(byte[]? before, byte[]? after)
    {
        var all = InlineDiffBuilder.Diff(TextOf(before), TextOf(after), ignoreWhiteSpace: false).Lines;
        var (lines, header, last) = (new List<DiffLine>(), "", -2);
        for (var i = 0; i < all.Count; i++)
        {
            header = all[i].Text.StartsWith("--- ", StringComparison.Ordinal) && i + 1 < all.Count
                ? $"{all[i + 1].Text.TrimEnd(':')} {all[i].Text.Split(' ').ElementAtOrDefault(2)}" : header;
            var first = Math.Max(0, i - Context);
            if (all.FindIndex(first, Math.Min(all.Count, i + Context + 1) - first, line => line.Type != ChangeType.Unchanged) < 0)
                continue;
            if (last != i - 1)
                lines.Add(new DiffLine('@', null, header));
            lines.Add(new DiffLine(all[i].Type switch { ChangeType.Inserted => '+', ChangeType.Deleted => '-', _ => ' ' }, all[i].Position,
                all[i].Text));
            last = i;
        }

        return lines;
    }

    private static string TextOf(byte[]? bytes) => bytes == null ? "" : Utf8Text.From(bytes).ToString();
}
