using System.Globalization;

namespace Tenon.Workspace.Bulk;

/// <summary>What is known about the engine's most common keys, whose types are not on disk.</summary>
internal static class EngineKeys
{
    private const int LayerCount = 32;

    private static readonly Dictionary<string, string> ReferenceTypes = new()
    {
        ["m_Sprite"] = "Sprite",
        ["m_Mesh"] = "Mesh",
        ["m_Materials"] = "Material",
        ["m_Texture"] = "Texture",
        ["m_Font"] = "Font",
        ["m_Shader"] = "Shader",
        ["m_audioClip"] = "AudioClip",
    };

    /// <summary>The class that a reference under a key must point at; null where that is not known.</summary>
    public static TypeRef? ReferenceTypeOf(string key) =>
        ReferenceTypes.TryGetValue(key, out var name) ? TypeRef.Engine("UnityEngine." + name) : null;

    /// <summary>The text to store for a tag, a layer or a mask of layers, given by name or number; null for any other key.</summary>
    /// <exception cref="TenonException">The project has no such name, or the number does not fit.</exception>
    public static string? Parse(string key, string text, ProjectSettings settings) => key switch
    {
        "m_TagString" when ProjectNames.Of(settings, NameList.Tags) is { } tags
            && KnownNames.WhyNotAmong(NameList.Tags, text, tags) is { } why =>
            throw new TenonException($"It {why}."),
        "m_Layer" => Numbers.Text(LayerOf(text.Trim(), settings)),
        "m_Bits" => Numbers.Text(MaskOf(text.Trim(), settings)),
        _ => null,
    };

    private static uint MaskOf(string text, ProjectSettings settings)
    {
        if (long.TryParse(text, CultureInfo.InvariantCulture, out var bits) && bits is >= int.MinValue and <= uint.MaxValue)
            return unchecked((uint)bits);
        return text switch
        {
            "Nothing" => 0,
            "Everything" => uint.MaxValue,
            _ => text.Split([',', '|'], StringSplitOptions.TrimEntries)
                .Aggregate(0u, (mask, name) => mask | (1u << LayerOf(name, settings))),
        };
    }

    private static int LayerOf(string text, ProjectSettings settings)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < LayerCount)
            return number;
        var layers = ProjectNames.Of(settings, NameList.Layers) ?? [];
        return layers.FirstOrDefault(layer => layer.Name == text) is { Name: not null } found ? (int)found.Id
            : throw new TenonException($"'{text}' is no layer.{Suggestions.DidYouMean(text, layers.Select(layer => layer.Name))}");
    }
}
