using System;
using System.Buffers;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Runtime.InteropServices;

namespace Tenon.Benchmarks;

/// <summary>
/// Times the contenders in turn, round after round, so that whatever else the machine does falls on all of them alike. It needs
/// nothing but a stopwatch, so it runs the same way on Mono.
/// </summary>
internal static class Ratios
{
    private const int Batch = 10;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);

    public static void Print(int rounds, string onlyJob)
    {
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, medians of {rounds} rounds of {Batch}\n");
        Console.WriteLine("| job | library | bytes | write ms | read ms | Tenon's time | Tenon's bytes |\n|---|---|--:|--:|--:|--:|--:|");
        foreach (var job in Contender.All().Where(contender => onlyJob is null || contender.Job == onlyJob).GroupBy(
            contender => contender.Job))
        {
            PrintJob([.. job], rounds);
        }

        var (graph, buffer) = (Workload.Graph(), new ArrayBufferWriter<byte>());
        Console.WriteLine($"\nBytes allocated writing the graph into a reused buffer: "
            + $"binary {Allocated(buffer, () => Serializer.ToBytes(graph, buffer))}, "
            + $"JSON {Allocated(buffer, () => Serializer.ToJson(graph, buffer))}");
    }

    private static void PrintJob(Contender[] contenders, int rounds)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < WarmUp;)
            Round(contenders);
        var times = Enumerable.Range(0, rounds).Select(_ => Round(contenders)).ToArray();
        for (var i = 0; i < contenders.Length; i++)
        {
            var (write, read) = (Median(times.Select(round => round[i].Write)), Median(times.Select(round => round[i].Read)));
            var ratio = Median(times.Select(round => (round[0].Write + round[0].Read) / (round[i].Write + round[i].Read)));
            var (bytes, own) = (contenders[i].Write().Length, contenders[0].Write().Length);
            var size = bytes == 0 ? 0 : (double)own / bytes;
            Console.WriteLine(FormattableString.Invariant(
                $"| {contenders[i].Job} | {contenders[i].Library} | {bytes:#,#} | {write:F1} | {read:F1} | {ratio:F2} | {size:0.00;;#} |"));
        }
    }

    private static (double Write, double Read)[] Round(Contender[] contenders) => Array.ConvertAll(contenders, contender =>
    {
        // Nobody pays for collecting what the one before left, and a batch is long enough to pay for its own collections.
        GC.Collect();
        var (writing, reading) = (new Stopwatch(), new Stopwatch());
        for (var i = 0; i < Batch; i++)
        {
            writing.Start();
            var bytes = contender.Write();
            writing.Stop();
            reading.Start();
            GC.KeepAlive(contender.Read(bytes));
            reading.Stop();
        }

        return (writing.Elapsed.TotalMilliseconds / Batch, reading.Elapsed.TotalMilliseconds / Batch);
    });

    private static double Median(IEnumerable<double> values) =>
        values.OrderBy(value => value).ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    private static long Allocated(ArrayBufferWriter<byte> buffer, Action write)
    {
        long allocated = 0;
        for (var i = 0; i < 3; i++)
        {
            buffer.Clear();
            var before = GC.GetAllocatedBytesForCurrentThread();
            write();
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        return allocated;
    }
}
