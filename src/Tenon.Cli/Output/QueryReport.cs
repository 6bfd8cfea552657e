using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Output;

/// <summary>Prints the result of <c>get</c>.</summary>
internal sealed class QueryReport(Terminal terminal, ValueQuery query)
{
    private const int MaxListed = 10;

    private static readonly JsonSerializerOptions OneLine = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = 1000
    };

    private readonly QueryRow[] _rows = [.. query.Rows];

    public int Write(string format)
    {
        if (query.Plan.Obstacles.Count > 0)
        {
            foreach (var obstacle in query.Plan.Obstacles.Take(MaxListed))
                terminal.Tell(obstacle.ToString());
            return ExitCode.CouldNotRun;
        }

        if (format == "json")
            JsonOutput.Write(terminal.Out, WriteJson);
        else if (format == "csv")
            WriteCsv();
        else
            WriteText();

        if (_rows.Length == 0)
            terminal.Tell(query.WhyEmpty);
        if (format != "json")
            TellUnverified();
        return ExitCode.Fine;
    }

    private static string TextOf(JsonNode? value) => value?.GetValueKind() == JsonValueKind.String ? value.ToString()
        : value?.ToJsonString(OneLine) ?? "null";

    private static string Cell(string text) => text.AsSpan().IndexOfAny(",\"\r\n") < 0 ? text : $"\"{text.Replace("\"", "\"\"")}\"";

    private void WriteJson(Utf8JsonWriter json) => JsonOutput.WriteObject(json, null, () =>
    {
        JsonOutput.WriteObjects(json, "objects", _rows, row =>
        {
            json.WriteString("file", row.File);
            json.WriteString("object", row.Object);
            json.WriteString("type", row.Type);
            json.WritePropertyName("values");
            row.Values.WriteTo(json);
        });
        json.WriteNumber("unverified", query.Plan.Unverified.Count);
    });

    private void WriteCsv()
    {
        void Line(IEnumerable<string> cells) =>
            terminal.Out.Write(string.Join(',', cells.Select(text => Cell(terminal.IsScreen ? Terminal.Printable(text) : text))) + "\n");
        var columns = query.Fields.Union(_rows.SelectMany(row => row.Values.Select(value => value.Key))).ToArray();
        Line(["file", "object", "type", .. columns]);
        foreach (var row in _rows)
            Line([row.File, row.Object, row.Type, .. columns.Select(column => row.Values[column] is { } value ? TextOf(value) : "")]);
    }

    private void WriteText()
    {
        foreach (var row in _rows)
        {
            terminal.Line((Tone.Strong, row.File), (Tone.Plain, $"  {row.Object}  "), (Tone.Faint, row.Type));
            foreach (var (field, value) in row.Values)
                terminal.Line((Tone.Faint, $"  {field}: "), (Tone.Plain, TextOf(value)));
        }

        if (_rows.Length > 0)
        {
            terminal.Line((Tone.Plain,
                $"{TextReport.Count(_rows.Length, "object")} in {TextReport.Count(_rows.DistinctBy(row => row.File).Count(), "file")}."));
        }
    }

    private void TellUnverified()
    {
        var unverified = query.Plan.Unverified;
        terminal.Out.Flush();
        foreach (var remark in unverified.Take(MaxListed))
            terminal.Tell($"unverified: {remark}");
        if (unverified.Count > MaxListed)
            terminal.Tell($"unverified: and {unverified.Count - MaxListed} more.");
    }
}
