using System.Text;
using System.Text.RegularExpressions;
using DiffPlex;

namespace Tenon.Workspace.Editing;

/// <summary>
/// Merges two versions of a file by its lines, and by whole prefab overrides. DiffPlex's own merge is not used, since it drops changes
/// where one side's lie inside the other's.
/// </summary>
internal static partial class LineMerge
{
    /// <summary>Both sides' changes to a common version, in the encoding of theirs; null where they touch the same place.</summary>
    public static byte[]? Of(byte[] common, byte[] mine, byte[] theirs)
    {
        var (text, original) = (Utf8Text.From(theirs), TextOf(common));
        var hunks = HunksOf(original, TextOf(mine)).Union(HunksOf(original, TextOf(theirs)))
            .OrderBy(hunk => hunk.Start).ThenBy(hunk => hunk.End).ThenBy(hunk => hunk.Text, StringComparer.Ordinal).ToArray();
        var (pieces, merged, at) = (Chunker.Split(original), new StringBuilder(), 0);
        foreach (var (index, hunk) in hunks.Index())
        {
            if (hunk.Start < at || (index > 0 && hunk.Start == at && !MayTouch(hunks[index - 1], hunk)))
                return null;
            merged.AppendJoin("", pieces[at..hunk.Start]).Append(hunk.Text);
            at = hunk.End;
        }

        merged.AppendJoin("", pieces[at..]).Replace("\n", text.NewLine);
        return text.ToSavedForm([.. text.Bytes.AsSpan(0, text.Start), .. Encoding.UTF8.GetBytes(merged.ToString())]);
    }

    private static string TextOf(byte[] bytes) => Utf8Text.From(bytes).ToString().Replace("\r\n", "\n");

    private static IEnumerable<Hunk> HunksOf(string before, string after)
    {
        var diff = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, new Chunker());
        return diff.DiffBlocks.Select(block => new Hunk(block.DeleteStartA, block.DeleteStartA + block.DeleteCountA,
            string.Concat(diff.PiecesOld.Skip(block.DeleteStartA).Take(block.DeleteCountA)),
            string.Concat(diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB))));
    }

    // Neighbours are safe where both only change values, or both concern overrides, and not the same ones.
    private static bool MayTouch(Hunk first, Hunk second)
    {
        static string Keys(string lines) => Value().Replace(lines, "");
        var (ours, theirs) = (first.Old + first.Text, second.Old + second.Text);
        return Override().Replace(ours + theirs, "").Length == 0
            ? !Override().Matches(ours).IntersectBy(Override().Matches(theirs).Select(Name), Name).Any()
            : Keys(first.Old) == Keys(first.Text) && Keys(second.Old) == Keys(second.Text);
    }

    private static string Name(Match change) => string.Concat(change.Groups["name"].Value.Split());

    [GeneratedRegex(@"(?<name>    - target: .*\n(        .*\n)?      propertyPath: .*\n)(      .*\n)*")]
    private static partial Regex Override();

    [GeneratedRegex(": .*")]
    private static partial Regex Value();

    [GeneratedRegex(@"    - target: .*\n(      .*\n)*|.*\n|.+")]
    private static partial Regex Piece();

    private sealed record Hunk(int Start, int End, string Old, string Text);

    private sealed class Chunker : IChunker
    {
        public static string[] Split(string text) => [.. Piece().Matches(text).Select(piece => piece.Value)];

        public IReadOnlyList<string> Chunk(string text) => Split(text);
    }
}
