using System.Globalization;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Tests.Yaml;

internal sealed class YamlReadingTests
{
    [Test]
    public void Headers_keep_stripped_and_all_64_bits()
    {
        var documents =
            Trees.Parse($"{Yml.Header}--- !u!4 &-9223372036854775808 stripped\nTransform:\n  a: 1\n--- !u!1660057539 &9223372036854775807\nSceneRoots:\n  b: 2\n").Documents;
        Assert.That(
            documents.Select(document => (document.ClassId, document.FileId, document.IsStripped, document.TypeName, document.Line)),
            Is.EqualTo(new[] { (4, long.MinValue, true, "Transform", 3), (1660057539, long.MaxValue, false, "SceneRoots", 6) }));
    }

    [TestCase("a: -0", "-0")]
    [TestCase("a: 0100000003000000", "0100000003000000")]
    [TestCase("a: ", "")]
    [TestCase("a:", "")]
    [TestCase("a: Maze C# #2", "Maze C# #2")]
    [TestCase("a: one\n    two", "one two")]
    [TestCase("a: 'one\n\n    two ''x''\n\n'", "one\ntwo 'x'\n")]
    [TestCase("a: \"\\u5F85\\xE9\\n\\\"\\U0001F600\"", "待é\n\"😀")]
    [TestCase("a: \"one\\\n    two\"", "onetwo")]
    public void A_scalar_is_text(string line, string expected) =>
        Assert.That(Trees.Body($"  {line}\n  z: 1\n")["a"].Text, Is.EqualTo(expected));

    [Test]
    public void A_wrapped_reference_is_read_with_its_position()
    {
        var node = Trees.Body($"  é: 1\n  list:\n  - {{fileID: -5, guid: {Yml.Guid("x")},\n      type: 3}}\n")["list"][0];
        Assert.That((ObjectReference.From(node).FileId, ObjectReference.From(node).Guid.ToString()), Is.EqualTo((-5L, Yml.Guid("x"))));
        Assert.That((node.Line, node.Column, node["type"].Line, PropertyPath.Of(node)), Is.EqualTo((7, 3, 8, "list.Array.data[0]")));
    }

    [Test]
    public void Repeated_keys_are_all_kept() =>
        Assert.That(Trees.Body("  data: 1\n  data: 2\n").Select(node => node.Text), Is.EqualTo(new[] { "1", "2" }));

    [TestCase("  a: 1\n  b: {x: 1\n", 6)]
    [TestCase("  a: 1\n  b: 'open\n", 6)]
    [TestCase("  a: 1\n  no colon\n", 6)]
    [TestCase("  a:\n      b: 1\n    c: 2\n", 7)]
    [TestCase("  a: 1\n--- !u!4 &99999999999999999999\nTransform:\n", 6)]
    [TestCase("  a: 1\n--- !u!x &1\nTransform:\n", 6)]
    public void Broken_text_is_refused_at_its_line(string fields, int line) =>
        Assert.That(Assert.Throws<TextFormatException>(() => Trees.Body(fields)).Line, Is.EqualTo(line));

    [Test]
    public void Nesting_past_the_limit_is_refused([Values] bool isFlow)
    {
        var text = isFlow ? "  a: " + new string('[', 100_000)
            : string.Concat(Enumerable.Range(1, 1000).Select(depth => new string(' ', depth * 2) + "a:\n"));
        Assert.That(Assert.Throws<TextFormatException>(() => Trees.Body(text)).Reason,
            Does.Contain(YamlParser.MaxDepth.ToString(CultureInfo.InvariantCulture)));
    }
}
