namespace Tenon.Tests;

internal static class SharedData
{
    public static string JsonConformance => Prerequisites.Shared("json-conformance/valid.jsonl");
}
