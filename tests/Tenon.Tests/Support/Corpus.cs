using System.Text.Json;
using Tenon.Model.Text;

namespace Tenon.Tests.Support;

/// <summary>The data files of public Unity projects that lie beside the checkout.</summary>
internal static class Corpus
{
    public static string Root => Prerequisites.Shared("corpus");

    public static IEnumerable<(string Folder, JsonElement Expected)> Projects =>
        JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Path.Combine(Root, "expected.json")))
            .GetProperty("projects").EnumerateObject()
            .Select(project => (Path.Combine(Root, project.Name), project.Value));

    /// <summary>Every file in Unity's YAML, meta files included.</summary>
    public static IEnumerable<string> YamlFiles => Projects.SelectMany(project =>
        project.Expected.GetProperty("files").EnumerateObject().Select(file => Path.Combine(project.Folder, file.Name))
            .Concat(Directory.EnumerateFiles(project.Folder, "*.meta", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
                .Where(meta => FileContent.FormatOf(Utf8Text.Read(meta)) == FileFormat.Text)));
}
