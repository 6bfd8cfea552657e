using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Inspecting;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Editing;

internal sealed partial class FileEditingTests : ProjectTest
{
    private const string Prefab = "Assets/Unit.prefab", Scene = "Assets/Main.unity";

    private const string Fields = """
        speed: 1.50
        forgotten: kept
        title: Ann
        size: {x: 1, y: 2, z: 3}
        counts: 0100000002000000
        rows:
        - name: first
          target: {fileID: 11}
          effect:
            rid: 1
          stale: 7
        - name: 'second'
          target: {fileID: 0}
          effect:
            rid: -2
        references:
          version: 2
          RefIds:
          - rid: -2
            type: {class: , ns: , asm: }
          - rid: 1
            type: {class: Burn, ns: , asm: Assembly-CSharp}
            data:
              seconds: 4
        """;

    private EditSession _session;

    [SetUp]
    public void Fill() => Project.Script("Unit", """
        using Tenon;
        [TenonSerializable] public partial class Unit : MonoBehaviour
        {
            [MaxValue(1000)] public float speed; public string title; public bool added; public Vector3 size; public int[] counts;
            public List<Row> rows; public Texture icon; public StableReference<IEffect> stable; public List<int> computed = Make();
            [Serialize] public Dictionary<string, decimal> prices;
        }
        [Serializable] public class Row { public string name = "new"; public Transform target; [SerializeReference] public IEffect effect; }
        public interface IEffect { }
        [Serializable, StableId("burn")] public class Burn : IEffect { public float seconds = 3; }
        [Serializable] public class Chill : IEffect { public float seconds; public int slow = 2; }
        """).Add("Assets/a.png", "").Objects(Prefab, GameObject(10, "Unit"), Behaviour(20, 10, "Unit", Fields))
        .Scene(Instance(100, Prefab));

    [TestCase("speed", 0.1, "-  speed: 1.50|+  speed: 0.1")]
    [TestCase("speed", 0.00001, "-  speed: 1.50|+  speed: 0.00001")]
    [TestCase("speed", -1.5e-12, "-  speed: 1.50|+  speed: -1.5e-12")]
    [TestCase("speed", 5e9, "-  speed: 1.50|+  speed: 1000")]
    [TestCase("title", "a: \"é\"", "-  title: Ann|+  title: \"a: \\\"\\xE9\\\"\"")]
    [TestCase("added", true, "+  added: 1")]
    [TestCase("counts.Array.data[1]", -1, "-  counts: 0100000002000000|+  counts: 01000000ffffffff")]
    public void An_edit_changes_only_its_own_value_and_spells_it_as_Unity_does(string path, object value, string change)
    {
        ((LeafNode)Open(Prefab).Find(path)).Set(value is int number ? (decimal)number : value);
        Assert.That(Changes(), Is.EqualTo(change));
    }

    [TestCase("utf-8", "\r\n")]
    [TestCase("utf-16", "\n")]
    public void A_save_keeps_the_files_encoding_and_line_ends(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
        var text = Project.Read(Prefab);
        Project.Write(Prefab, Saved(text));
        ((LeafNode)Open(Prefab).Find("added")).Set(true);
        _session.Save([_session.Unsaved.Single()]);
        Assert.That(File.ReadAllBytes(Project.PathOf(Prefab)), Is.EqualTo(Saved(text.Replace("  size:", "  added: 1\n  size:"))));
    }

    [Test]
    public void A_duplicated_row_has_its_own_objects_and_the_keys_that_no_field_reads()
    {
        var tree = Open(Prefab);
        ((ListNode)tree.Find("rows")).Duplicate(0);
        ((LeafNode)((PolymorphicNode)tree.Find("rows.Array.data[1].effect")).Body.Children[0]).Set(9d);
        Assert.That(Changes(), Is.EqualTo("+  - name: first|+    target: {fileID: 11}|+    effect:|+      rid: ID|+    stale: 7"
            + "|+    - rid: ID|+      type: {class: Burn, ns: , asm: Assembly-CSharp}|+      data:|+        seconds: 9"));
    }

    [Test]
    public void Rows_that_stay_keep_their_bytes_and_a_removed_row_takes_its_object_along()
    {
        var rows = (ListNode)Open(Prefab).Find("rows");
        rows.Add();
        rows.Remove(0);
        rows.Move(1, 0);
        Assert.That(Text(Prefab), Does.Contain(
            "  rows:\n  - name: new\n    target: {fileID: 0}\n    effect:\n      rid: -2\n  - name: ").And.Not.Contain("Burn"));
    }

    [Test]
    public void Types_references_and_dictionaries_are_written_so_that_a_check_finds_nothing_new([Values(Prefab, Scene)] string file)
    {
        var tree = Open(file);
        Choose(tree, "rows.Array.data[0].effect", "Chill");
        Choose(tree, "stable", "Burn");
        ((ListNode)tree.Find("rows")).Move(0, 1);
        ((ListNode)tree.Find("counts")).Duplicate(0);
        ((LeafNode)tree.Find("icon")).Set(new ObjectHandle("Assets/a.png#2800000", "a"));
        ((ListNode)tree.Find("tenon_prices")).Add();
        ((LeafNode)tree.Find("tenon_prices.Array.data[0].value")).Set("1,5");
        _session.Save([_session.Unsaved.Single()]);

        Assert.That(Digest.Words(Open(file).Root.Values[0]).Replace('\u001F', ' '), Is.EqualTo(
            "(1.5 Ann False (1 2 3 ) (1 1 2 ) ((second  () ) (first Unit Chill(4 2 ) ) ) a (Id_burn((3 ) ) ) () (( 1.5 ) ) )"));
        Assert.That(Project.Check().Findings.Select(found => found.Rule), Is.All.EqualTo("stale-field"));
    }

    [Test]
    public void An_instance_gets_an_override_and_revert_takes_it_away()
    {
        var tree = Open(Scene);
        var size = (LeafNode)tree.Find("size");
        size.SetPart(1, 5);
        Assert.That(Changes(),
            Does.EndWith($"+    - target: {Ref(Prefab, 20)}|+      propertyPath: size.y|+      value: 5|+      objectReference: {Null}"));
        Assert.That((((FileValue)size.Values[0]).IsOverridden, ((FileValue)tree.Find("speed").Values[0]).IsOverridden),
            Is.EqualTo((true, false)));

        size.Edit("Revert", value => ((FileValue)value).Revert());
        Assert.That((size.Parts[1], _session.Unsaved.Count()), Is.EqualTo((2d, 0)));
    }

    [Test]
    public void A_row_that_an_instance_adds_overrides_the_size_first_and_then_that_row_alone()
    {
        ((ListNode)Open(Scene).Find("rows")).Add();
        Assert.That(Changes().Split('|').Where(line => line.Contains("propertyPath")).Select(line => line.Split(": ")[1]),
            Are.These("rows.Array.size", "rows.Array.data[2].name", "rows.Array.data[2].effect"));
    }

    [Test]
    public void Reverting_a_reference_takes_its_stub_away_too()
    {
        var target = (LeafNode)Open(Scene).Find("rows.Array.data[1].target");
        target.Set(new ObjectHandle($"{Scene}#{100 ^ 11}", "Unit"));
        Assert.That(Changes(), Does.Contain(" stripped"));
        target.Edit("Revert", value => ((FileValue)value).Revert());
        Assert.That(_session.Unsaved, Is.Empty);
    }

    [Test]
    public void Reverting_the_root_of_an_instance_keeps_its_placement()
    {
        Project.Replace(Prefab, "  m_Father:", "  m_LocalPosition: {x: 0, y: 0, z: 0}\n  m_LocalScale: {x: 1, y: 1, z: 1}\n  m_Father:")
            .Scene(Instance(100, Prefab, (11, "m_LocalScale.x", "2"), (11, "m_LocalPosition.x", "5")));
        Open(Scene);
        _session.Begin("Revert");
        RawValues.Fields([new EditedObject(_session, new ObjectAddress(Scene, 100, 11))], keys => keys)[0].Revert();
        _session.End(isKept: true);
        Assert.That(Text(Scene), Does.Contain("m_LocalPosition.x").And.Not.Contain("m_LocalScale.x"));
    }

    [Test]
    public void Edits_to_many_objects_of_a_file_are_applied_in_one_pass()
    {
        Project.Scene([.. Enumerable.Range(1, 50).Select(number => Instance(number * 1024, Prefab))]);
        _session = new EditSession(Project.Open(), Project.Schema());
        var addresses = _session.ViewOf(_session.Open(Scene)).AllBehaviours.Select(ObjectAddress.Of).ToArray();
        var (speed, version) = ((LeafNode)_session.Inspect(addresses).Find("speed"), _session.Version);
        speed.Set(7d);
        Assert.That((Text(Scene).Split("value: 7").Length - 1, _session.Version - version), Is.EqualTo((50, 1)));
    }

    [Test]
    public void A_save_of_several_files_writes_all_or_none()
    {
        ((LeafNode)Open(Scene).Find("speed")).Set(7d);
        ((LeafNode)_session.Inspect(new ObjectAddress(Prefab, 20)).Find("title")).Set("Bo");
        var before = Migration.MigrationTest.Files(Project.Root);

        // The disk fails after the first file is replaced, and before the second.
        var disk = new Migration.FaultyDisk(
            10, () => throw new IOException(Project.Read(Scene) == before[Scene] ? "Too early" : "Between"));
        Assert.That(() => _session.Save([.. _session.Unsaved], disk), Throws.TypeOf<TenonException>()
            .With.Message.Contains("Between. Nothing was changed"));
        Migration.MigrationTest.AssertSame(Migration.MigrationTest.Files(Project.Root), before);
        Assert.That(_session.Unsaved.Count(), Is.EqualTo(2));
    }

    [Test]
    public void An_instance_follows_the_unsaved_edits_of_its_prefab_and_steps_are_undone_and_redone()
    {
        var instance = Open(Scene);
        ((LeafNode)_session.Inspect(new ObjectAddress(Prefab, 20)).Find("title")).Set("Bo");
        object Title()
        {
            instance.Update();
            return ((LeafNode)instance.Find("title")).Value;
        }

        Assert.That((Title(), _session.History.Last?.Label), Is.EqualTo(("Bo", "Set Title")));
        _session.Undo();
        Assert.That((Title(), _session.Unsaved.Count(), _session.History.Last?.Label), Is.EqualTo(("Ann", 0, (string)null)));
        _session.Redo();
        Assert.That((Title(), _session.History.Next?.Label), Is.EqualTo(("Bo", (string)null)));
    }

    [Test]
    public void An_edit_that_cannot_be_made_whole_says_why_and_changes_nothing()
    {
        Project.Objects(Prefab, GameObject(10, "Unit"), Behaviour(20, 10, "Unit",
            "rows:\n- effect:\n    id: 0\nreferences:\n  version: 1\n  00000000:\n    type: {class: Burn, ns: , asm: Assembly-CSharp}"));
        var tree = Open(Prefab);
        Choose(tree, "rows.Array.data[0].effect", "Chill");
        Assert.That(tree.Find("rows.Array.data[0].effect").ShownMessages.Single().Text, Does.Contain("layout of Unity 2020"));
        ((ListNode)tree.Find("computed")).Add();
        Assert.That(tree.Find("computed").ShownMessages.Single().Text, Does.Contain("only its code knows"));
        Assert.That((_session.Unsaved.Count(), _session.History.Last?.Label), Is.EqualTo((0, (string)null)));
    }

    [Test]
    public void A_file_that_changed_on_disk_is_not_overwritten_and_can_be_read_anew()
    {
        var tree = Open(Prefab);
        ((LeafNode)tree.Find("title")).Set("Mine");
        Project.Replace(Prefab, "Ann", "Theirs");
        var file = _session.Unsaved.Single();
        Assert.That(() => _session.Save([file]), Throws.TypeOf<TenonException>().With.Message.Contains("changed on disk"));
        Assert.That((Project.Read(Prefab).Contains("Theirs"), file.IsUnsaved), Is.EqualTo((true, true)));

        _session.Resolve(file, "Reload", file.ReadDisk(), file.ReadDisk());
        tree.Update();
        Assert.That((((LeafNode)tree.Find("title")).Value, _session.History.Last?.Label), Is.EqualTo(("Theirs", "Reload")));
    }

    private static void Choose(InspectorTree tree, string path, string label) =>
        ((PolymorphicNode)tree.Find(path)).Choose(((PolymorphicNode)tree.Find(path)).Choices().Single(choice => choice.Label == label));

    [GeneratedRegex("[0-9]{12,}")]
    private static partial Regex NewId();

    private InspectorTree Open(string path)
    {
        _session = new EditSession(Project.Open(), Project.Schema());
        return _session.Inspect(ObjectAddress.Of(_session.ViewOf(_session.Open(path)).AllBehaviours.Single()));
    }

    private string Text(string path) => Encoding.UTF8.GetString(_session.Open(_session.Project.Index.At(path)).Bytes);

    private string Changes()
    {
        var file = _session.Unsaved.Single();
        var lines = DiffPlex.DiffBuilder.InlineDiffBuilder.Diff(Encoding.UTF8.GetString(file.Saved), Text(file.Asset.Path),
            ignoreWhiteSpace: false).Lines;
        return string.Join('|', lines.Where(line => line.Type != DiffPlex.DiffBuilder.Model.ChangeType.Unchanged)
            .Select(line => (line.Type == DiffPlex.DiffBuilder.Model.ChangeType.Inserted ? "+" : "-")
                + (line.Text.Contains("rid") ? NewId().Replace(line.Text, "ID") : line.Text)));
    }
}
