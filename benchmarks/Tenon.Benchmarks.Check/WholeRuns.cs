using System.ComponentModel;
using System.Diagnostics;

namespace Tenon.Benchmarks.Check;

/// <summary>Times the installed tool as a user runs it, start of the process included. Each figure is the median of three runs.</summary>
internal sealed class WholeRuns(string tool)
{
    private const long Megabyte = 1_000_000;

    public void SecondCheck()
    {
        using var project = new LargeProject();
        project.GrowTo(500 * Megabyte);
        var edit = 0;
        var first = Measure(project, () => ClearCache(project));
        Console.WriteLine(
            $"| run on {project.Bytes / Megabyte} MB | seconds | of the first |\n|---|---|---|\n| first | {first.Seconds:F2} | |");
        foreach (var (name, change) in new (string, Action)[]
        {
            ("no edit", () => { }),
            ("a scene edited", () => project.Edit("Assets/Level3.unity", text => text.Replace("speed: 2", "speed: 21"))),
            ("a prefab that most scenes use edited",
                () => project.Edit("Assets/Prop7.prefab", text => text.Replace("speed: 2", "speed: 21"))),
            ("a method's body edited", () => project.Edit("Assets/Part900.cs", text => text.Replace("count > 1", "count > 11"))),
            ("a method added", () => project.Edit("Assets/Part900.cs", text => text.Replace("used;", $"used; void New{edit++}() {{ }}"))),
            ("a class added", () => project.Edit("Assets/Part900.cs", text => $"{text}class New{edit++} {{ }}\n")),
        })
        {
            var second = Measure(project, change);
            Console.WriteLine($"| {name} | {second.Seconds:F2} | {second.Seconds / first.Seconds:F2} |");
        }
    }

    public void Scale()
    {
        using var project = new LargeProject();
        Console.WriteLine("| assets, MB | seconds | peak memory, MB |\n|---|---|---|");
        foreach (var megabytes in new[] { 100, 250, 500, 1000 })
        {
            project.GrowTo(megabytes * Megabyte);
            Print(project, "");
        }

        project.GrowTo(project.Bytes + 1, sceneBytes: 100_000_000);
        Print(project, ", with one scene of 100");
    }

    private static void ClearCache(LargeProject project)
    {
        if (new DirectoryInfo(Path.Combine(project.Root, "Library")) is { Exists: true } library)
            library.Delete(recursive: true);
    }

    private static long PeakMemoryOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }

    private void Print(LargeProject project, string remark)
    {
        var (seconds, peak) = Measure(project, () => ClearCache(project));
        Console.WriteLine($"| {project.Bytes / Megabyte}{remark} | {seconds:F2} | {peak / Megabyte} |");
    }

    private (double Seconds, long Peak) Measure(LargeProject project, Action prepare)
    {
        var runs = Enumerable.Range(0, 3).Select(_ =>
        {
            // The cache does not trust a file that was written a moment ago.
            prepare();
            Thread.Sleep(200);
            return Run(project);
        }).ToArray();
        return (runs.Select(run => run.Seconds).Order().ElementAt(1), runs.Max(run => run.Peak));
    }

    private (double Seconds, long Peak) Run(LargeProject project)
    {
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(tool, ["check", project.Root]) { RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakMemoryOf(process));
        watch.Stop();
        return output.Result.Contains("\n1 error, 0 warnings and 0 notes", StringComparison.Ordinal)
            ? (watch.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException("The check did not find exactly the one fault:\n" + output.Result);
    }
}
