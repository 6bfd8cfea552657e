namespace Tenon.Web.Views.Nodes;

/// <summary>A browser's text area has only line feeds, and a stored text may have any line ends.</summary>
internal static class LineEnds
{
    public static string Plain(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>A text that was edited in its plain form, with the line ends that it had before and after the changed part.</summary>
    public static string Restore(string edited, string original)
    {
        var plain = Plain(original);
        var head = plain.AsSpan().CommonPrefixLength(edited);
        var tail = plain[head..].Reverse().Zip(edited[head..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        int Offset(int characters) =>
            Enumerable.Range(0, characters).Aggregate(0, (at, _) => at + (original.AsSpan(at).StartsWith("\r\n") ? 2 : 1));
        return original[..Offset(head)] + edited[head..^tail] + original[Offset(plain.Length - tail)..];
    }
}
