using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tenon.Workspace.Bulk;

/// <summary>
/// Reads a list or an object that is typed as one argument. It may be JSON, or the looser <c>[Fire, Ice]</c> and <c>{x: 1}</c>.
/// </summary>
internal static class ValueText
{
    /// <exception cref="TenonException">The text is in neither form.</exception>
    public static JsonNode? Parse(string text)
    {
        try
        {
            return JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException error)
        {
            return Loose(text) ?? throw new TenonException($"'{text}' is not a list or object in JSON: {error.Message}");
        }
    }

    /// <summary>A text without the double quotes around it, if it has any.</summary>
    public static string Unquote(string text)
    {
        try
        {
            return text is ['"', .., '"'] ? JsonNode.Parse(text)!.GetValue<string>() : text;
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private static JsonNode? Loose(string text)
    {
        try
        {
            var body = YamlFile.Parse(Utf8Text.From($"value: {text}\n")).Documents[0].Body;
            return body.Count == 1 && body.First.IsFlow ? Convert(body.First) : null;
        }
        catch (Exception error) when (error is TextFormatException or ArgumentException)
        {
            return null;
        }
    }

    private static JsonNode? Convert(YamlNode node)
    {
        if (node.IsSequence)
            return new JsonArray([.. node.Select(Convert)]);
        if (node.IsMapping)
            return new JsonObject(node.Select(child => KeyValuePair.Create(child.Key, Convert(child))));
        return node is { Token.Style: YamlStyle.Plain, Text: "null" } ? null : node.Text;
    }
}
