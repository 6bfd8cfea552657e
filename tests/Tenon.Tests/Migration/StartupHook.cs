using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Tenon.Tests.Migration;

/// <summary>
/// Runs in a process of the tool that a test starts with this assembly as its hook, and kills it in the middle of its work.
/// </summary>
[SuppressMessage("Design", "CA1050", Justification = ".NET looks for this class outside any namespace.")]
internal static class StartupHook
{
    public const string StepVariable = "TENON_TEST_KILL_AT";

    public static void Initialize()
    {
        var step = int.Parse(Environment.GetEnvironmentVariable(StepVariable), System.Globalization.CultureInfo.InvariantCulture);
        FaultyDisk.RenameOrRecover(Environment.CurrentDirectory, new FaultyDisk(step, () =>
        {
            Process.GetCurrentProcess().Kill();
            Thread.Sleep(Timeout.Infinite);
        }));
        Environment.Exit(0);
    }
}
