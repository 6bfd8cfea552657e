using System.Text.Json;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using UnityEngine;

namespace Tenon.Tests.Generation;

internal sealed class CorpusGenerationTests
{
    [Test]
    public void Every_project_gives_code_with_the_expected_values_or_says_why_not()
    {
        var controllers = 0;
        foreach (var (folder, expected) in Corpus.Projects)
        {
            var project = new UnityProject(folder, CacheStore.None);
            var plan = new GenerationPlan(project);
            var code = new Generated(plan.Files.Select(file => file.Text));
            IEnumerable<JsonElement> All(string name) =>
                expected.GetProperty(name) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : [];
            void Compare<T>(string type, IEnumerable<T> values) =>
                Assert.That(code.Constants(type).Values, Is.EqualTo(values.Distinct()), $"{folder} {type}");

            var hasTags = expected.GetProperty("tags").ValueKind != JsonValueKind.Null;
            var layers = hasTags ? expected.GetProperty("layers").EnumerateObject().ToArray() : [];
            Compare("Tags", hasTags ? ProjectSettings.BuiltInTags.Concat(All("tags").Select(tag => tag.GetString())) : []);
            Compare("Layers", layers.Select(layer => JsonSerializer.Deserialize<int>(layer.Name)));
            Compare("Layers+Names", layers.Select(layer => layer.Value.GetString()));
            Compare("LayerMasks", layers.Select(layer => 1 << JsonSerializer.Deserialize<int>(layer.Name)));
            Compare("SortingLayers", All("sortingLayers").Select(layer => unchecked((int)layer.GetProperty("uniqueID").GetUInt32())));
            Compare("InputAxes", All("inputAxes").Select(axis => axis.GetString()));
            Compare("Scenes+Paths",
                All("buildScenes").Where(scene => scene.GetProperty("enabled").GetBoolean())
                    .Select(scene => scene.GetProperty("path").GetString()));
            foreach (var controller in expected.GetProperty("controllers").EnumerateObject()
                .Where(entry => entry.Name.StartsWith("Assets/", StringComparison.Ordinal)))
            {
                var name = Identifiers.Of(Path.GetFileNameWithoutExtension(controller.Name), NamingStyle.Pascal);
                var type = code.Type(name) == null ? name + "Animator" : name;
                int[] Hashes(string list, Func<JsonElement, IEnumerable<JsonElement>> names) =>
                    [.. controller.Value.GetProperty(list).EnumerateArray().SelectMany(names)
                        .Select(text => Animator.StringToHash(text.GetString()))];
                Assert.That(code.Type(type), Is.Not.Null, controller.Name);
                Compare(type + "+Parameters", Hashes("parameters", parameter => [parameter.GetProperty("name")]));
                Compare(type + "+Layers", Hashes("layers", layer => [layer.GetProperty("name")]));
                Compare(type + "+States", Hashes("layers", layer => layer.GetProperty("states").EnumerateArray()));
                Compare(type + "+StatePaths", Hashes("layers", layer => layer.GetProperty("statePaths").EnumerateArray()));
                controllers++;
            }

            var others = expected.GetProperty("otherFiles");
            foreach (var problem in plan.Problems)
                Assert.That(problem.Message, Does.Contain(others.GetProperty(problem.Path).GetString() == "binary" ? "binary" : "LFS"));
            Assert.That(plan.Problems.Any(problem => problem.Path.EndsWith("TagManager.asset", StringComparison.Ordinal)),
                Is.EqualTo(others.TryGetProperty("ProjectSettings/TagManager.asset", out _)));
        }

        Assert.That(controllers, Is.GreaterThan(10));
    }

    [TestCase("unityped", "NewShaderGraphShader", "Color", "_Color")]
    [TestCase("egameplay", "NewShaderGraph1Shader", "ColorA930619D", "Color_A930619D")]
    public void Both_formats_of_shader_graph_give_views(string project, string view, string member, string property)
    {
        var code = new Generated(
            new GenerationPlan(new UnityProject(Path.Combine(Corpus.Root, project), CacheStore.None)).Files.Select(file => file.Text));
        Assert.That(code.Type(view).GetProperty(member).PropertyType, Is.EqualTo(typeof(Color)));
        Assert.That(code.Constants(view + "+Ids")[member], Is.EqualTo(Shader.PropertyToID(property)));
    }
}
