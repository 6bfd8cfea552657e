using System.Globalization;
using System.Text.Json;
using Tenon.Workspace.Checks;
using static Tenon.Cli.Output.JsonOutput;

namespace Tenon.Cli.Output;

/// <summary>A check's result as SARIF 2.1.0. Paths start at the top of the repository, where code hosts look for them.</summary>
internal sealed class SarifReport(Utf8JsonWriter json, UnityProject project, CheckResult result)
{
    private const string RootId = "%SRCROOT%";

    private readonly string _root = project.Repository?.Root ?? project.Root;
    private readonly List<string> _rules = [.. Rule.All.Select(rule => rule.Id)];
    private readonly Dictionary<ulong, int> _occurrences = [];

    public void Write() => WriteObject(json, null, () =>
    {
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        WriteObjects(json, "runs", [result], _ =>
        {
            WriteObject(json, "tool", () => WriteObject(json, "driver", WriteDriver));
            WriteObject(json, "originalUriBaseIds", () => WriteObject(json, RootId, () => json.WriteString("uri", FolderUri(_root))));
            WriteObjects(json, "results", result.Findings, WriteResult);
            json.WriteString("columnKind", "utf16CodeUnits");
            WriteObject(json, "properties", () =>
            {
                json.WriteNumber("unverified", result.Unverified.Values.Sum());
                json.WriteNumber("files", result.Files);
            });
        });
    });

    private static string LevelOf(Severity severity) => severity == Severity.Info ? "note" : JsonReport.NameOf(severity);

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    private static string FolderUri(string folder) =>
        "file:///" + Escape(folder.Replace(Path.DirectorySeparatorChar, '/').Trim('/') + "/").TrimStart('/').Replace("%3A", ":");

    private void WriteDriver()
    {
        json.WriteString("name", "Tenon");
        json.WriteString("version", typeof(Program).Assembly.GetName().Version!.ToString(3));
        WriteObjects(json, "rules", Rule.All, rule =>
        {
            json.WriteString("id", rule.Id);
            WriteText("shortDescription", rule.Summary);
            WriteText("help", $"{rule.Summary} Tenon's docs/rules/{rule.Id}.md shows the cure.");
            WriteObject(json, "defaultConfiguration", () => json.WriteString("level", LevelOf(rule.Severity)));
        });
    }

    private void WriteResult(Finding finding)
    {
        var at = finding.Location;
        json.WriteString("ruleId", finding.Rule);
        json.WriteNumber("ruleIndex", _rules.IndexOf(finding.Rule));
        json.WriteString("level", LevelOf(finding.Severity));

        // In a SARIF message, "[text](target)" is a link.
        WriteText("message", (at.Object.Length == 0 ? finding.Message : $"{at.Object}: {finding.Message}").Replace("](", @"\]("));
        WriteObjects(json, "locations", [at], _ =>
        {
            WriteObject(json, "physicalLocation", () =>
            {
                WriteObject(json, "artifactLocation", () =>
                {
                    json.WriteString("uri", Escape(Paths.Relative(_root, Path.Combine(project.Root, at.File))));
                    json.WriteString("uriBaseId", RootId);
                });
                WriteObject(json, "region", () =>
                {
                    json.WriteNumber("startLine", at.Line);
                    json.WriteNumber("startColumn", at.Column);
                });
            });
            if (at.Object.Length > 0)
                WriteObjects(json, "logicalLocations", [at.Object], name => json.WriteString("fullyQualifiedName", name));
        });

        var hash = default(Fingerprint).Add(finding.Rule).Add(at.File).Add(at.Object).Add(finding.Subject).Value;
        var occurrence = _occurrences[hash] = _occurrences.GetValueOrDefault(hash) + 1;
        WriteObject(json, "partialFingerprints",
            () => json.WriteString("tenon/v1", string.Create(CultureInfo.InvariantCulture, $"{hash:x16}:{occurrence}")));
    }

    private void WriteText(string name, string text) => WriteObject(json, name, () => json.WriteString("text", text));
}
