using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Tenon.Benchmarks.Check;

/// <summary>Starts the installed tool, and fails unless it prints what is expected and can run.</summary>
internal sealed class ToolRuns(string tool)
{
    public (double Seconds, long Peak, string Output) Run(string[] arguments, string expected, string folder = "")
    {
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true, WorkingDirectory = folder });
        var output = process.StandardOutput.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakMemoryOf(process));
        watch.Stop();
        return process.ExitCode < 2 && Regex.IsMatch(output.Result, expected)
            ? (watch.Elapsed.TotalSeconds, peak, output.Result)
            : throw new InvalidOperationException($"'{arguments[0]}' did not print '{expected.Trim()}':\n{output.Result}");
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
}
