using System.Text.Json;

namespace Tenon.Cli.Output;

/// <summary>A file's objects as JSON, with every scalar as a string.</summary>
internal static class DocumentJson
{
    public static void Write(Utf8JsonWriter json, YamlFile file) => JsonOutput.WriteObjects(json, null, file.Documents, document =>
    {
        json.WriteString("fileId", document.FileId.ToInvariant());
        json.WriteNumber("classId", document.ClassId);
        json.WriteString("type", document.TypeName);
        json.WriteBoolean("stripped", document.IsStripped);
        json.WritePropertyName("data");
        Write(json, document.Body.IsScalar && document.Body.Raw.IsEmpty ? default : document.Body);
    });

    private static void Write(Utf8JsonWriter json, YamlNode node)
    {
        if (node.IsScalar)
        {
            json.WriteStringValue(node.Text);
        }
        else if (node.IsSequence)
        {
            WriteAll(json, node);
        }
        else
        {
            json.WriteStartObject();
            foreach (var entries in node.GroupBy(entry => entry.Key))
            {
                // JSON readers keep only one of several equal keys, so a repeated key lists its values.
                json.WritePropertyName(entries.Key);
                if (entries.Skip(1).Any())
                    WriteAll(json, entries);
                else
                    Write(json, entries.First());
            }

            json.WriteEndObject();
        }
    }

    private static void WriteAll(Utf8JsonWriter json, IEnumerable<YamlNode> nodes)
    {
        json.WriteStartArray();
        foreach (var node in nodes)
            Write(json, node);
        json.WriteEndArray();
    }
}
