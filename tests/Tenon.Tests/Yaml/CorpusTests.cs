using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Tenon.Tests.Yaml;

internal sealed partial class CorpusTests
{
    [Test]
    public void Counts_equal_the_expected_ones()
    {
        var files = Corpus.Projects.SelectMany(project => project.Expected.GetProperty("files").EnumerateObject(),
            (project, file) => (project.Folder, File: file)).ToArray();
        Assert.That(files, Has.Length.GreaterThan(100));
        foreach (var (folder, file) in files)
        {
            var documents = YamlFile.Parse(Utf8Text.Read(Path.Combine(folder, file.Name))).Documents;
            var entries = documents.SelectMany(document => ManagedReferenceEntry.AllOf(document.Body)).ToArray();
            AssertEqual(file.Value, file.Name, new
            {
                documents = documents.Count,
                strippedDocuments = documents.Count(document => document.IsStripped),
                managedReferences = entries.Count(entry => !entry.IsNull),
                managedReferencePlaceholders = entries.Count(entry => entry.IsNull),
                persistentCalls = documents.SelectMany(document => document.Body.Descendants("m_PersistentCalls"))
                    .Sum(calls => calls["m_Calls"].Count),
                prefabModifications = documents.Sum(document => document.Body["m_Modification"]["m_Modifications"].Count),
            });
        }
    }

    [Test]
    public void Settings_and_controllers_equal_the_expected_ones()
    {
        foreach (var (folder, expected) in Corpus.Projects)
        {
            var project = new UnityProject(folder, CacheStore.None);
            var settings = project.Settings;
            void Compare(string name, object actual) => AssertEqual(expected.GetProperty(name), $"{folder} {name}", actual);
            Compare("unityVersion", settings.StatedVersion?.Text);
            Compare("tags", settings.Tags);
            Compare("layers", settings.Layers?.Index().Where(layer => layer.Item.Length > 0).ToDictionary());
            Compare("sortingLayers", settings.SortingLayers?.Select(layer => new { name = layer.Name, uniqueID = (uint)layer.Id }));
            Compare("buildScenes", settings.BuildScenes?.Select(scene =>
                new { path = scene.Path, enabled = scene.IsEnabled, guid = scene.Node["guid"].Exists ? scene.Guid.ToString() : null }));
            Compare("inputAxes", settings.InputAxes);
            foreach (var entry in expected.GetProperty("controllers").EnumerateObject())
            {
                var controller = AnimatorController.AllIn(Load(folder, entry.Name).File).Single();
                AssertEqual(entry.Value, entry.Name, new
                {
                    parameters = controller.Parameters.Select(parameter => new { name = parameter.Name, type = parameter.Type.ToString() }),
                    layers = controller.Layers.Select(layer =>
                        new
                        {
                            name = layer.Name,
                            states = layer.States.Select(state => state.Name),
                            statePaths = layer.States.Select(state => state.Path)
                        }),
                });
            }
        }
    }

    [Test]
    public void Files_that_are_not_yaml_are_told_apart()
    {
        var others = Corpus.Projects.SelectMany(project => project.Expected.GetProperty("otherFiles").EnumerateObject(),
            (project, file) => (project.Folder, File: file)).ToArray();
        var kinds = others.Select(other => Load(other.Folder, other.File.Name) switch
        {
            { Problem.Kind: ProblemKind.MergeConflict } => "merge-conflict",
            { WhyUnverified: UnverifiedReason.BinaryFile } => "binary",
            { WhyUnverified: UnverifiedReason.LfsPointer } => "lfs-pointer",
            { Text: not null, File: null } => "json",
            _ => "yaml",
        });
        Assert.That(kinds, Is.EqualTo(others.Select(other => other.File.Value.GetString())).And.Not.Empty);
    }

    [Test]
    public void Every_key_and_value_equals_what_YamlDotNet_reads()
    {
        foreach (var path in Corpus.YamlFiles)
        {
            var ours = YamlFile.Parse(Utf8Text.Read(path)).Documents.SelectMany(document => EventsOf(document.Root));
            Assert.That(ours.ToArray(), Is.EqualTo(OracleEvents(File.ReadAllText(path)).ToArray()), path);
        }
    }

    [Test]
    public void Setting_every_value_to_itself_changes_no_byte()
    {
        foreach (var path in Corpus.YamlFiles)
        {
            var file = YamlFile.Parse(Utf8Text.Read(path));
            var editor = new YamlEditor(file);
            foreach (var scalar in file.Documents.SelectMany(document => Trees.Below(document.Root)).Where(node => node.IsScalar))
                editor.Set(scalar, scalar.Text);
            Assert.That(editor.ToBytes().AsSpan().SequenceEqual(File.ReadAllBytes(path)), path);
        }
    }

    [Test]
    public void Every_project_is_checked_and_only_real_conflicts_are_unreadable()
    {
        foreach (var (folder, expected) in Corpus.Projects)
        {
            var findings = Run.Tenon(folder, "check", "--no-cache", "--format", "json").Json
                .Deserialize<Report>(JsonSerializerOptions.Web).Findings;
            var conflicts = expected.GetProperty("otherFiles").EnumerateObject()
                .Where(file => file.Value.GetString() == "merge-conflict").Select(file => file.Name);
            Assert.That(findings.Where(found => found.Rule is "merge-conflict" or "unreadable-file").Select(found => found.File),
                Is.EquivalentTo(conflicts), folder);
        }
    }

    private static AssetContent Load(string folder, string path) =>
        new AssetReader().Read(
            new Asset(path, Path.Combine(folder, path), Asset.KindOf(path), AssetOrigin.Assets,
                new FileStamp(new FileInfo(Path.Combine(folder, path)))));

    private static void AssertEqual(JsonElement expected, string what, object actual) =>
        Assert.That(JsonNode.DeepEquals(JsonSerializer.SerializeToNode(actual), JsonSerializer.SerializeToNode(expected)),
            () => $"{what}\n{expected}\n{JsonSerializer.Serialize(actual)}");

    private static IEnumerable<string> EventsOf(Model.Yaml.YamlNode node) => node.IsScalar ? ["=" + node.Text]
        : [node.IsMapping ? "{" : "[",
            .. node.SelectMany(child => node.IsMapping ? EventsOf(child).Prepend("=" + child.Key) : EventsOf(child)), "end"];

    // Unity's headers, its empty keys and its closing quotes in column 0 are not YAML.
    private static IEnumerable<string> OracleEvents(string text)
    {
        text = LoneQuote().Replace(EmptyKey().Replace(Headers().Replace(text, "---"), "$1'':"), new string(' ', 40) + "$0");
        var parser = new Parser(new StringReader(text));
        while (parser.MoveNext())
        {
            if (parser.Current switch
            {
                Scalar scalar => "=" + scalar.Value,
                MappingStart =>
                "{",
                SequenceStart => "[",
                MappingEnd or SequenceEnd => "end",
                _ => null
            } is { } name)
            {
                yield return name;
            }
        }
    }

    [GeneratedRegex(@"^--- !u![^\r\n]*", RegexOptions.Multiline)]
    private static partial Regex Headers();

    [GeneratedRegex(@"^( +):(?= )", RegexOptions.Multiline)]
    private static partial Regex EmptyKey();

    [GeneratedRegex(@"^'\r?$", RegexOptions.Multiline)]
    private static partial Regex LoneQuote();
}
