using System.Diagnostics;

namespace Tenon.Tests.Support;

internal static class Processes
{
    public static Run Start(string program, string folder, IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        using var process = Process.Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return new Run(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Runs a program that must succeed, and returns its output.</summary>
    public static string Require(string program, string folder, params string[] arguments)
    {
        var run = Start(program, folder, arguments, ("MSBUILDDISABLENODEREUSE", "1"));
        Assert.That(run.ExitCode, Is.Zero, $"{program} {string.Join(' ', arguments)}\n{run.Out}{run.Error}");
        return run.Out;
    }
}
