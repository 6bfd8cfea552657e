using System.Text;
using BenchmarkDotNet.Attributes;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;
using YamlDotNet.Core;

namespace Tenon.Benchmarks.Check;

/// <summary>Reads the corpus scenes from memory, on one thread.</summary>
[MemoryDiagnoser]
public class YamlReading
{
    private byte[][] _scenes;
    private byte[][] _validYaml;
    private YamlToken[] _tokens = [];

    public static string Corpus { get; set; }

    [GlobalSetup]
    public void Load()
    {
        // YamlDotNet refuses Unity's headers, so it gets copies without tags and "stripped", and a scene that it still refuses is left out.
        var scenes = Directory.GetFiles(Corpus, "*.unity", SearchOption.AllDirectories).Select(File.ReadAllBytes)
            .Where(bytes => FileContent.FormatOf(Utf8Text.From(bytes)) == FileFormat.Text)
            .Select(bytes => (Original: bytes, Valid: WithPlainHeaders(bytes)))
            .Where(scene => IsAccepted(scene.Valid))
            .ToArray();
        (_scenes, _validYaml) = ([.. scenes.Select(scene => scene.Original)], [.. scenes.Select(scene => scene.Valid)]);
        Console.WriteLine($"// {_scenes.Length} scenes, {_scenes.Sum(bytes => bytes.Length) / 1e6:F1} MB");
    }

    [Benchmark(Baseline = true)]
    public int YamlDotNetEvents() => _validYaml.Sum(CountEvents);

    /// <summary>All that a check does before its rules run: telling the format, parsing, and indexing objects and instances.</summary>
    [Benchmark]
    public int Tenon() => _scenes.Sum(bytes =>
    {
        var text = Utf8Text.From(bytes);
        return (int)FileContent.FormatOf(text) + new AssetFile(null, YamlFile.Parse(text, ref _tokens)).Yaml.Documents.Count;
    });

    private static byte[] WithPlainHeaders(byte[] scene) => Encoding.UTF8.GetBytes(
        string.Join('\n',
            Encoding.UTF8.GetString(scene).Split('\n')
                .Select(line => line.StartsWith("--- !u!", StringComparison.Ordinal) ? "---" : line)));

    private static bool IsAccepted(byte[] yaml)
    {
        try
        {
            return CountEvents(yaml) > 0;
        }
        catch (YamlException)
        {
            return false;
        }
    }

    private static int CountEvents(byte[] yaml)
    {
        var parser = new Parser(new StreamReader(new MemoryStream(yaml)));
        var events = 0;
        while (parser.MoveNext())
            events++;
        return events;
    }
}
