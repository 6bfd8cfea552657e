using System.Text;
using System.Text.Json;
using CsCheck;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Tests.Yaml;

internal sealed class YamlPropertyTests
{
    private static readonly Gen<string> Texts =
        Gen.OneOf("a", "b c", " ", ":", ": ", "#", " #", "'", "\"", "\\", "\n", "\t", "\r", "{",
            "}", "[", "]", ",", "-", "- ", "é", "待", "😀", "\0", "---", "%", "*", "&", "!", "|", ">", "?")
            .Array[0, 5].Select(string.Concat);

    private static readonly Gen<Tree> Values = Gen.Recursive<Tree>((depth, inner) => Gen.Frequency(
        (3, Texts.Select(text => new Tree(text, false, []))),
        (depth < 3 ? 2 : 0,
            Gen.Select(Gen.Bool, Gen.Select(Texts, inner).List[0, depth < 3 ? 3 : 0],
                (isMapping, children) => new Tree(null, isMapping, children)))));

    [Test]
    public void What_is_written_reads_back() => Values.Sample(
        tree => Assert.That(
            Tree.Of(Trees.Body(Trees.Edit("  a: 1\n  z: 2\n", (editor, body) => editor.Set(body["a"], tree.ToValue())))["a"])
            .ToString(), Is.EqualTo(tree.ToString())),
        iter: 3000);

    [Test]
    public void Any_edit_of_a_real_file_equals_that_edit_of_its_tree()
    {
        var files = Corpus.YamlFiles.Where(path => new FileInfo(path).Length < 20_000)
            .Select(path => YamlFile.Parse(Utf8Text.Read(path))).Where(file => file.Documents.Count > 0).ToArray();
        Gen.Select(Gen.OneOf(files), Gen.Int.Positive, Gen.Int[0, 3], Texts, Values).Sample(
            (file, pick, action, key, value) =>
            {
                var document = file.Documents[pick % file.Documents.Count];
                var nodes = Trees.Below(document.Body).ToArray();
                if (nodes.Length == 0)
                    return;
                var node = nodes[pick % nodes.Length];
                var (editor, twins) = (new YamlEditor(file), new Dictionary<int, Tree>());
                var expected = file.Documents.Select(other => Tree.Of(other.Root, twins)).ToArray();
                Apply(editor, node, twins[node.Parent.Index].Children, action, key, value);
                var actual = YamlFile.Parse(Utf8Text.From(editor.ToBytes())).Documents.Select(other => Tree.Of(other.Root));
                Assert.That(string.Join('\n', actual), Is.EqualTo(string.Join('\n', expected.AsEnumerable())));
            },
            iter: 3000);
    }

    [Test]
    public void A_mutated_file_is_read_and_written_unchanged_or_refused_with_a_position()
    {
        var samples =
            Directory.GetFiles(Path.Combine(Prerequisites.RepositoryRoot, "samples/Skirmish/Assets"), "*.*", SearchOption.AllDirectories)
            .Where(path => Model.Project.Asset.KindOf(path) is Model.Project.AssetKind.Serialized or Model.Project.AssetKind.Meta);
        var (read, refused) = (0, 0);
        Gen.OneOf<byte[]>([.. samples.Select(File.ReadAllBytes)]).SelectMany(Mutations.Of).Sample(
            bytes =>
            {
                try
                {
                    var file = YamlFile.Parse(Utf8Text.From(bytes));
                    Assert.That(file.Documents.SelectMany(document => Trees.Below(document.Root))
                        .Select(node => (node.Key, node.Text, node.Column).Column), Is.All.Positive);
                    Assert.That(new YamlEditor(file).ToBytes(), Is.EqualTo(bytes));
                    Interlocked.Increment(ref read);
                }
                catch (TextFormatException error)
                {
                    Assert.That((error.Line, error.Column) is ( > 0, > 0));
                    Interlocked.Increment(ref refused);
                }
            },
            iter: 10_000);
        Assert.That(new[] { read, refused }, Is.All.GreaterThan(500));
    }

    [Test]
    public void Json_strings_read_as_System_Text_Json_writes_them() => Texts.Array.Sample(texts =>
        Assert.That(JsonValue.Parse(Utf8Text.From(JsonSerializer.Serialize(texts))).Children.Select(item => item.Text), Is.EqualTo(texts)));

    private static void Apply(YamlEditor editor, YamlNode node, List<(string Key, Tree Value)> siblings, int action, string key, Tree value)
    {
        var parent = node.Parent;
        var position = parent.TakeWhile(sibling => sibling.Index != node.Index).Count();
        switch (action)
        {
            case 0:
                editor.Remove(node);
                siblings.RemoveAt(position);
                break;
            case 1 when parent.IsMapping:
                editor.RenameKey(node, key);
                siblings[position] = (key, siblings[position].Value);
                break;
            case 2:
                position += key.Length % 2;
                if (parent.IsMapping)
                    editor.Insert(parent, position, key, value.ToValue());
                else
                    editor.Insert(parent, position, value.ToValue());
                siblings.Insert(position, (key, value));
                break;
            default:
                editor.Set(node, value.ToValue());
                siblings[position] = (siblings[position].Key, value);
                break;
        }
    }

    private sealed record Tree(string Text, bool IsMapping, List<(string Key, Tree Value)> Children)
    {
        public static Tree Of(YamlNode node, Dictionary<int, Tree> twins = null)
        {
            var tree = new Tree(node.IsScalar ? node.Text : null, node.IsMapping, [.. node.Select(child => (child.Key, Of(child, twins)))]);
            twins?.Add(node.Index, tree);
            return tree;
        }

        public YamlValue ToValue() => Text != null ? Text
            : IsMapping ? YamlValue.Mapping([.. Children.Select(child => (child.Key, child.Value.ToValue()))])
            : YamlValue.Sequence([.. Children.Select(child => child.Value.ToValue())]);

        public override string ToString() => Text != null ? JsonSerializer.Serialize(Text) : new StringBuilder(IsMapping ? "{" : "[")
            .AppendJoin(',', Children.Select(child => (IsMapping ? JsonSerializer.Serialize(child.Key) : "") + child.Value))
            .Append(')').ToString();
    }
}
