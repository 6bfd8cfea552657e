using System.Text.Json;
using Tenon.Cli;
using Tenon.Cli.Output;

namespace Tenon.Tests.Support;

/// <summary>What a command printed.</summary>
internal sealed record Run(int ExitCode, string Out, string Error)
{
    public JsonElement Json => Error.Length == 0 ? JsonSerializer.Deserialize<JsonElement>(Out) : throw new AssertionException(Error);

    public static Run Tenon(string folder, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        return new Run(Program.Run(arguments, new Terminal(folder, output, error)), output.ToString(), error.ToString());
    }

    /// <summary>Asserts that the command could not run, and said why.</summary>
    public void IsRefusal(string reason)
    {
        Assert.That(Error, Does.Contain(reason));
        Assert.That((ExitCode, Out), Is.EqualTo((2, "")));
    }
}

internal sealed record Found(string Rule, string Severity, string File, int Line, string Object, string Message);

/// <summary>The JSON output of a check.</summary>
internal sealed record Report(Found[] Findings, int Unverified, int Files)
{
    /// <summary>Asserts that there is one finding, of this rule and severity and with these words, and returns it.</summary>
    public Found Only(string rule, string severity, params string[] words)
    {
        Assert.That(Findings.Select(found => (found.Rule, found.Severity)), Is.EqualTo(new[] { (rule, severity) }), ToString());
        foreach (var word in words)
            Assert.That(Findings[0].Message, Does.Contain(word));
        return Findings[0];
    }

    public void IsClean(int unverified = 0)
    {
        Assert.That(Findings, Is.Empty);
        Assert.That(Unverified, Is.EqualTo(unverified), "unverified");
    }

    public override string ToString() => $"{string.Join("\n", Findings.AsEnumerable())}\n{Unverified} unverified, {Files} files";
}
