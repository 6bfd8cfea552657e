using System.Text.Json;
using Tenon.Workspace.Checks;
using static Tenon.Cli.Output.JsonOutput;

namespace Tenon.Cli.Output;

/// <summary>A check's result, and a baseline, as JSON.</summary>
internal static class JsonReport
{
    public static string NameOf(Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        _ => "info",
    };

    public static void Write(Utf8JsonWriter json, CheckResult result) => WriteObject(json, null, () =>
    {
        WriteObjects(json, "findings", result.Findings, finding =>
        {
            json.WriteString("rule", finding.Rule);
            json.WriteString("severity", NameOf(finding.Severity));
            json.WriteString("file", finding.Location.File);
            json.WriteNumber("line", finding.Location.Line);
            json.WriteString("object", finding.Location.Object);
            json.WriteString("message", finding.Message);
        });
        json.WriteNumber("unverified", result.Unverified.Values.Sum());
        json.WriteNumber("files", result.Files);
    });

    public static void Write(Utf8JsonWriter json, Baseline baseline) => WriteObject(json, null, () =>
    {
        json.WriteNumber("version", Baseline.Version);
        WriteObjects(json, "findings", baseline.Entries, entry =>
        {
            json.WriteString("rule", entry.Rule);
            json.WriteString("file", entry.File);
            json.WriteString("guid", entry.Guid);
            json.WriteString("object", entry.Object);
            json.WriteString("subject", entry.Subject);
            if (entry.IsInfo)
                json.WriteString("severity", NameOf(Severity.Info));
            json.WriteNumber("count", entry.Count);
        });
    });
}
