using System;

namespace Tenon.Tests;

/// <summary>The test that starts this program finds the test data, or is skipped for want of it.</summary>
internal static class SharedData
{
    public static string JsonConformance => Environment.GetEnvironmentVariable("TENON_JSON_CONFORMANCE")
        ?? throw new InvalidOperationException("Set TENON_JSON_CONFORMANCE to the path of json-conformance/valid.jsonl.");
}
