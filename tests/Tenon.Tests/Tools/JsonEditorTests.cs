using System.Text.Json;
using System.Text.Json.Nodes;
using Tenon.Model.Text;

namespace Tenon.Tests.Tools;

internal sealed class JsonEditorTests
{
    [TestCase("{ 'a': 1 /* x */ }", "a", "{ 'a': 7 /* x */ }")]
    [TestCase("{ 'a': 1, 'A': 2 }", "a", "{ 'a': 1, 'A': 7 }")]
    [TestCase("{ 'é😀 // }': 1 }", "b", "{ 'é😀 // }': 1, 'b': 7 }")]
    [TestCase("{}", "a.b", "{\n  'a': {\n    'b': 7\n  }\n}")]
    [TestCase("{ 'a': null }", "a.b", "{ 'a': { 'b': 7 } }")]
    [TestCase("{\n\t'a': 1 // one\n}", "b", "{\n\t'a': 1, // one\n\t'b': 7\n}")]
    [TestCase("{\n  'a': 1,\n}", "b", "{\n  'a': 1,\n  'b': 7,\n}")]
    [TestCase("{ // none\n}", "b", "{ // none\n  'b': 7\n}")]
    [TestCase("{\n  'a': [1]\n}", "a.5", "{\n  'a': [1, 7]\n}")]
    [TestCase("{\n  'a': []\n}", "a.0", "{\n  'a': [7]\n}")]
    public void Setting_changes_only_its_own_place(string text, string path, string expected) =>
        Assert.That(Of(text).With(Steps(path), "7").Text, Is.EqualTo(expected.Replace('\'', '"')));

    [TestCase("{ 'a': 1, 'b': 2 }", "a", "{ 'b': 2 }")]
    [TestCase("{ 'a': 1, 'b': 2 }", "b", "{ 'a': 1 }")]
    [TestCase("{ 'a': 1, 'b': 2, 'A': 3 }", "a", "{ 'b': 2 }")]
    [TestCase("{\n  'a': 1, // one\n  'b': [\n    2\n  ]\n}", "b", "{\n  'a': 1 // one\n}")]
    [TestCase("{\n  'a': 1, // one\n  'b': 2\n}", "a", "{\n  // one\n  'b': 2\n}")]
    [TestCase("{ 'a': [1, 2, 3] }", "a.1", "{ 'a': [1, 3] }")]
    [TestCase("{ 'a': 1 }", "b.c", "{ 'a': 1 }")]
    public void Removing_keeps_the_comments_and_leaves_no_stray_comma(string text, string path, string expected) =>
        Assert.That(Of(text).Without(Steps(path)).Text, Is.EqualTo(expected.Replace('\'', '"')));

    [Test]
    public void A_value_of_another_kind_is_not_made_into_an_object() =>
        Assert.That(() => Of("{ 'a': 1 }").With(["a", "b"], "7"), Throws.Exception.Message.Contains("'a' must be an object"));

    [TestCase("{}", false)]
    [TestCase("{\"o\":{\"a\":\"\\\"}\"},\"l\":[1,2]}", false)]
    [TestCase("/*0*/{ //1\n \"o\" : /*2*/ { \"a\" : 1 //3\n , } /*4*/ ,\n \"l\": [ /*5*/ ] //6\n } //7", true)]
    public void Any_run_of_edits_agrees_with_another_JSON_library(string start, bool isLenient)
    {
        var options = isLenient
            ? new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip } : default;
        for (var seed = 0; seed < 40; seed++)
        {
            var (random, json, model) = (new Random(seed), new JsonEditor(start), JsonNode.Parse(start, null, options));
            for (var step = 0; step < 20; step++)
            {
                var (key, value) = ("abc"[random.Next(3)].ToString(), random.Next(2) == 0 ? "\"//\"" : "{\n  \"n\": [1]\n}");
                switch (random.Next(4))
                {
                    case 0:
                        json = json.With(["o", key], value);
                        (model["o"] ??= new JsonObject())[key] = JsonNode.Parse(value);
                        break;
                    case 1:
                        json = json.Without("o", key);
                        model["o"]?.AsObject().Remove(key);
                        break;
                    case 2:
                        json = json.With(["l", 99], value);
                        (model["l"] ??= new JsonArray()).AsArray().Add(JsonNode.Parse(value));
                        break;
                    case 3 when model["l"] is JsonArray { Count: > 0 } list && random.Next(list.Count) is var index:
                        json = json.Without("l", index);
                        list.RemoveAt(index);
                        break;
                }

                Assert.That(JsonNode.DeepEquals(JsonNode.Parse(json.Text, null, options), model), json.Text);
            }

            if (isLenient)
                Assert.That(json.Text, Does.Match(@"(?s)/\*0.*//1.*/\*2.*//3.*/\*4.*/\*5.*//6.*//7"));
        }
    }

    private static JsonEditor Of(string text) => new(text.Replace('\'', '"'));

    private static object[] Steps(string path) =>
        [.. path.Split('.').Select(step => int.TryParse(step, out var index) ? (object)index : step)];
}
