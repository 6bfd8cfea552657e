using System.Text;
using Tenon.Model.Text;
using Tenon.Model.Yaml;
using static Tenon.Tests.Yaml.Trees;

namespace Tenon.Tests.Yaml;

internal sealed class YamlEditingTests
{
    [Test]
    public void One_edit_changes_only_that_value()
    {
        const string Fields = "  a: -0\n  b: {x: 1.5e-7, y: 2,\n    z: 3}\n  c: 'one\n\n    two'\n  d: \n";
        Assert.That(Edit(Fields, (editor, body) => editor.Set(body["b"]["y"], "9")),
            Is.EqualTo(Fields.Replace("y: 2", "y: 9", StringComparison.Ordinal)));
    }

    [TestCase("x", "  a: x\n")]
    [TestCase("", "  a: \n")]
    [TestCase("k: v", "  a: 'k: v'\n")]
    [TestCase("待", "  a: \"\\u5F85\"\n")]
    public void A_value_is_spelled_as_Unity_would(string value, string expected) =>
        Assert.That(Edit("  a: old\n    wrapped\n", (editor, body) => editor.Set(body["a"], value)), Is.EqualTo(expected));

    [Test]
    public void A_key_is_renamed() => Assert.That(
        Edit("  speed: 1\n  list:\n  - speed: 2\n", (editor, body) => editor.RenameKey(body["list"][0]["speed"], "<Pace>k__BackingField")),
        Is.EqualTo("  speed: 1\n  list:\n  - <Pace>k__BackingField: 2\n"));

    [TestCase("  l: []\n  z: 1\n", 0, "  l:\n  - new\n  z: 1\n")]
    [TestCase("  l:\n  - a\n  z: 1\n", 0, "  l:\n  - new\n  - a\n  z: 1\n")]
    [TestCase("  l:\n  - a", 1, "  l:\n  - a\n  - new")]
    public void An_item_is_inserted(string before, int position, string after) =>
        Assert.That(Edit(before, (editor, body) => editor.Insert(body["l"], position, "new")), Is.EqualTo(after));

    [Test]
    public void A_key_is_inserted_before_the_first_of_an_item() => Assert.That(
        Edit("  l:\n  - a: 1\n", (editor, body) => editor.Insert(body["l"][0], 0, "v", YamlValue.FlowMapping(("x", "0")))),
        Is.EqualTo("  l:\n  - v: {x: 0}\n    a: 1\n"));

    [TestCase("  l:\n  - a: 1\n    b: 2\n", "l.Array.data[0].a", "  l:\n  - b: 2\n")]
    [TestCase("  l:\n  - a: 1\n  z: 1\n", "l.Array.data[0]", "  l: []\n  z: 1\n")]
    [TestCase("  v: {x: 1, y: 2}\n", "v.y", "  v: {x: 1}\n")]
    [TestCase("  a: 'x\n\n'\n  z: 1\n", "a", "  z: 1\n")]
    public void An_entry_is_removed(string before, string path, string after) =>
        Assert.That(Edit(before, (editor, body) => editor.Remove(PropertyPath.Find(body, path))), Is.EqualTo(after));

    [Test]
    public void Edits_of_the_same_bytes_are_refused() =>
        Assert.Throws<InvalidOperationException>(() => Edit("  v: {x: 1}\n  z: 1\n", (editor, body) =>
    {
        editor.Set(body["v"]["x"], "2");
        editor.Remove(body["v"]);
    }));

    [Test]
    public void An_edit_keeps_the_encoding_and_line_ends([Values("utf-8", "utf-16", "utf-16BE", "utf-32")] string name,
        [Values("\n", "\r\n", "\r")] string newLine)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) =>
            [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Replace("\n", newLine, StringComparison.Ordinal))];
        var file = YamlFile.Parse(Utf8Text.From(Saved("a: é\nb: 1\n")));
        var editor = new YamlEditor(file);
        editor.Insert(file.Documents[0].Body, 2, "c", "2");
        Assert.That(editor.ToBytes(), Is.EqualTo(Saved("a: é\nb: 1\nc: 2\n")));
    }
}
