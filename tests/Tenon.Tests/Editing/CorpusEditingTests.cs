using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Inspecting;
using Tenon.Workspace.Objects;

namespace Tenon.Tests.Editing;

internal sealed class CorpusEditingTests
{
    [TestCase("mrtk3")]
    [TestCase("fungus")]
    [TestCase("buildron")]
    [TestCase("node-graph-processor")]
    [TestCase("aspid-fasttools")]
    [TestCase("egameplay")]
    public void Every_object_has_a_place_in_the_outline_and_an_edit_of_it_changes_one_value(string name)
    {
        var session = new EditSession(new UnityProject(Path.Combine(Corpus.Root, name), CacheStore.None), new ProjectSchema());
        var edits = 0;
        foreach (var asset in session.Project.Index.Assets.Where(asset => asset is { Kind: AssetKind.Serialized, Stamp.Length: < 200_000 }
            && session.Load(asset).File?.Yaml.Documents is [{ HasHeader: true }, ..]))
        {
            var file = session.Open(asset);
            var outline = new Outline(session.ViewOf(file));
            Assert.That(file.Content.Yaml.Documents
                .Where(document => document is { IsStripped: false, ClassId: not ClassIds.PrefabInstance, TypeName: not "SceneRoots" })
                .Where(document => outline.EntryOf(new ObjectAddress(asset.Path, document.FileId)) == null), Is.Empty, asset.Path);
            var all = outline.All.SelectMany(entry => entry.Parts.Prepend(entry.Address)).ToArray();
            foreach (var address in all.Where((_, index) => index % (1 + (all.Length / 6)) == 0))
            {
                var nodes = Inside(session.Inspect(address).Root).Take(300).ToArray();
                Assert.That(nodes.SelectMany(node => node.ShownMessages), Is.Empty, address.ToString());
                if (nodes.OfType<LeafNode>()
                    .LastOrDefault(leaf => leaf is { IsEnabled: true, Value: decimal, Enum: null, Slot.Kinds: 0 }) is not { } leaf)
                {
                    continue;
                }

                leaf.Type("31337");
                var changed = LineDiff.Between(file.Saved, file.Bytes).Where(line => line.Mark is '+' or '-').ToArray();
                Assert.That(leaf.Value, Is.EqualTo(31337m), $"{address} {leaf.Path}");
                Assert.That(changed.Count(line => line.Mark == '-'), Is.LessThanOrEqualTo(1), $"{address} {leaf.Path}");
                Assert.That(changed, Has.Length.LessThanOrEqualTo(6), $"{address} {leaf.Path}");
                session.Undo();
                Assert.That(file.IsUnsaved, Is.False);
                edits++;
            }
        }

        Assert.That(edits, Is.GreaterThan(5));
    }

    private static IEnumerable<Node> Inside(Node node) => (node switch
    {
        ObjectNode record when record.Values[0].Depth < 10 => record.Children,
        ListNode list => Enumerable.Range(0, Math.Min(2, list.Count)).Select(list.Row),
        _ => Enumerable.Empty<Node>(),
    }).SelectMany(Inside).Prepend(node);
}
