namespace Tenon.Tests;

/// <summary>The categories that decide when a test runs.</summary>
internal static class Lanes
{
    /// <summary>Packing, other runtimes, the browser and the like. Plain "dotnet test" leaves these out, and .ci/run adds them.</summary>
    public const string Slow = "Slow";
}
