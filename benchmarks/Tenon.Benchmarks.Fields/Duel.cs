using System;
using System.Diagnostics;
using System.Linq;

namespace Tenon.Benchmarks;

/// <summary>Times Tenon and its peer in turn, so that whatever else the machine does falls on both alike.</summary>
internal static class Duel
{
    private const int Rounds = 101;

    /// <summary>Prints a row: the medians, the median of the rounds' ratios, and what <paramref name="unchanged"/> allocates.</summary>
    public static void Print(string job, int batch, Action own, Action peer, Action unchanged)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 2;)
            _ = (Time(own, batch), Time(peer, batch));
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Own: Time(own, batch), Peer: Time(peer, batch))).ToArray();
        double Median(Func<(double Own, double Peer), double> figure) => rounds.Select(figure).OrderBy(value => value)
            .ElementAt(Rounds / 2);

        unchanged();
        var before = GC.GetAllocatedBytesForCurrentThread();
        unchanged();
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine(FormattableString.Invariant(
            $"| {job} | {Median(round => round.Own):F2} | {Median(round => round.Peer):F2} | {Median(round => round.Own / round.Peer):F2} | {bytes} |"));
    }

    private static double Time(Action action, int batch)
    {
        var watch = Stopwatch.StartNew();
        for (var i = 0; i < batch; i++)
            action();
        return watch.Elapsed.TotalMilliseconds * 1000 / batch;
    }
}
