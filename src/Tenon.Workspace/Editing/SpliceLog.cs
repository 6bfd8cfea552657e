using System.Text;

namespace Tenon.Workspace.Editing;

/// <summary>
/// Follows a text through several rounds of splices, and gives them as one round. It keeps the runs of bytes that no splice touched.
/// </summary>
internal sealed class SpliceLog(int firstLength)
{
    private List<(int First, int Present, int Length)> _runs = [(0, 0, firstLength)];

    /// <summary>Notes a round of splices, which are in order and refer to the text as the earlier rounds have left it.</summary>
    public void Add(IReadOnlyList<Splice> splices)
    {
        var (runs, next, shift) = (new List<(int, int, int)>(), 0, 0);
        foreach (var (first, present, length) in _runs)
        {
            for (var at = present; at < present + length;)
            {
                for (; next < splices.Count && splices[next].End <= at; next++)
                    shift += Encoding.UTF8.GetByteCount(splices[next].Text) - (splices[next].End - splices[next].Start);
                var end = Math.Min(present + length, next < splices.Count ? splices[next].Start : int.MaxValue);
                if (end > at)
                    runs.Add((first + at - present, at + shift, end - at));
                at = end > at ? end : splices[next].End;
            }
        }

        _runs = runs;
    }

    /// <summary>The splices that turn the first text into the present one.</summary>
    public List<Splice> Between(Utf8Text present)
    {
        var (splices, first, at) = (new List<Splice>(), 0, 0);
        foreach (var run in _runs.Append((First: firstLength, Present: present.Length, Length: 0)))
        {
            if (run.First > first || run.Present > at)
                splices.Add(new Splice(first, run.First, Encoding.UTF8.GetString(present.Bytes, at, run.Present - at)));
            (first, at) = (run.First + run.Length, run.Present + run.Length);
        }

        return splices;
    }
}
