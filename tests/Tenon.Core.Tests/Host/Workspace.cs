using System;
using System.Diagnostics;
using System.IO;
using NUnit.Framework;

namespace Tenon.Tests.Host;

/// <summary>Runs programs in a temporary folder outside the checkout.</summary>
internal sealed class Workspace : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    public string Folder { get; } = Directory.CreateTempSubdirectory("tenon-").FullName;

    public string PathOf(params string[] parts) => Path.Combine([Folder, .. parts]);

    /// <summary>Builds a project of the checkout here, so that the build being tested is left alone.</summary>
    public string Dotnet(string verb, string project, params string[] arguments) => Run(
        "dotnet",
        [
            verb, Path.Combine(Prerequisites.RepositoryRoot, project), "--artifacts-path", PathOf("artifacts"), "--disable-build-servers",
            "-p:RunAnalyzers=false", "-p:NuGetAudit=false", .. arguments,
        ]);

    /// <summary>Returns the output of a program that must succeed.</summary>
    public string Run(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var (exitCode, output) = TryRun(program, arguments, environment);
        Assert.That(exitCode, Is.Zero, output);
        return output;
    }

    public (int ExitCode, string Output) TryRun(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        using var process = Process.Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not finish.");
        }

        return (process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
