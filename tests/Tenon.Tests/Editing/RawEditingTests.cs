using System.Text;
using Tenon.Model.Inspection;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Inspecting;
using Tenon.Workspace.Objects;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Editing;

/// <summary>Values whose types are not on disk.</summary>
internal sealed class RawEditingTests : ProjectTest
{
    private const string Prefab = "Assets/Door.prefab", Scene = "Assets/Main.unity";

    private static readonly string Fields = $$"""
        speed: 1.50
        big: 18446744073709551615
        title: Front
        packed: 0100000002000000
        modes: 0100000002000000
        mask:
          serializedVersion: 2
          m_Bits: 1
        sounds: []
        steps:
        - wait: 1
          action:
            rid: 1
        {{Event("opened")}}
        {{Registry("Gone")}}      power: 3
        """;

    private EditSession _session;

    [SetUp]
    public void Fill() => Project.Objects(Prefab, GameObject(10, "Door"), Behaviour(20, 10, "Door", Fields)).Scene(Instance(100, Prefab));

    [TestCase("speed", " 2,25 ", "speed: 2.25")]
    [TestCase("speed", "1e-3", "speed: 0.001")]
    [TestCase("speed", "1.10", "speed: 1.10")]
    [TestCase("speed", "\"fast\"", "speed: fast")]
    [TestCase("big", "18 446 744 073 709 551 614", "big: 18446744073709551614")]
    [TestCase("title", " 2,25", "title: ' 2,25'")]
    [TestCase("packed", "03000000", "packed: 03000000")]
    public void A_number_stays_a_number_and_text_stays_text(string path, string typed, string line)
    {
        ((LeafNode)Open(Prefab, 20).Find(path)).Type(typed);
        Assert.That(Added(Prefab), Are.These(line));
    }

    [TestCase("fast", "put it in double quotes")]
    [TestCase("", "is not a number")]
    [TestCase("1,500", "two ways")]
    [TestCase("1.2.3", "is not a number")]
    [TestCase("02000000", "zeros that a number would lose")]
    public void What_is_no_number_is_refused_for_one(string typed, string reason)
    {
        Assert.That(() => ((LeafNode)Open(Prefab, 20).Find("speed")).Type(typed),
            Throws.TypeOf<TenonException>().With.Message.Contains(reason));
        Assert.That(_session.Unsaved, Is.Empty);
    }

    [Test]
    public void Only_data_is_offered_and_digits_are_shown_as_they_are_stored()
    {
        var tree = Open(Prefab, 20);
        Assert.That(tree.Root.Children.Select(node => node.Label),
            Are.These("Speed", "Big", "Title", "Packed", "Modes", "Mask", "Sounds", "Steps", "Opened"));
        Assert.That(((LeafNode)tree.Find("packed")).EditText, Is.EqualTo("0100000002000000"));
        var mask = (LeafNode)tree.Find("mask.m_Bits");
        mask.Choose(mask.Choices.Single(choice => choice.Label == "Ground"));
        Assert.That((mask.Text, Added(Prefab).Single()), Is.EqualTo(("Default, Ground", "m_Bits: 5")));
    }

    [Test]
    public void A_new_row_copies_the_last_and_an_empty_list_of_an_unknown_type_says_why_it_cannot_grow()
    {
        Project.Behaviour("Door", "public List<Absent> sounds; public List<AbsentEnum> modes; public List<AbsentStep> steps;");
        var tree = Open(Prefab, 20);
        ((ListNode)tree.Find("sounds")).Add();
        Assert.That(tree.Find("sounds").ShownMessages.Single().Text, Does.Contain("its type is not on disk"));
        Assert.That(((LeafNode)tree.Find("modes")).EditText, Is.EqualTo("0100000002000000"));
        Assert.That(_session.Unsaved, Is.Empty);
        ((ListNode)tree.Find("steps")).Add();
        Assert.That(Added(Prefab), Are.These("- wait: 1", "action:", "rid: 1"));
    }

    [Test]
    public void A_new_record_leaves_out_the_members_whose_form_is_not_known()
    {
        Project.Behaviour("Door",
            "public List<Sound> sounds; [Serializable] public class Sound { public int id; public AbsentEnum mode; }");
        ((ListNode)Open(Prefab, 20).Find("sounds")).Add();
        Assert.That(Added(Prefab), Are.These("sounds:", "- id: 0"));
    }

    [Test]
    public void What_a_reference_of_a_missing_class_holds_is_edited_and_overridden()
    {
        var tree = Open(Scene, 100, 20);
        var power = (LeafNode)new Place(null, "managedReferences[1].power").In(tree);
        power.Type("4");
        Assert.That(Added(Scene), Does.Contain("propertyPath: managedReferences[1].power").And.Contain("value: 4"));
        Assert.That(NodeOverrides.AreIn((ValueNode)power.Parent), Is.True);
        NodeOverrides.Revert((ValueNode)power.Parent);
        Assert.That(_session.Unsaved, Is.Empty);
    }

    [Test]
    public void Calls_that_only_an_instance_has_keep_their_values_when_they_move()
    {
        const string Calls = "opened.m_PersistentCalls.m_Calls";
        var tree = Open(Scene, 100, 20);
        var calls = (ListNode)tree.Find(Calls);
        foreach (var (row, method) in new[] { (0, "First"), (1, "Second") })
        {
            calls.Add();
            ((LeafNode)tree.Find($"{Calls}.Array.data[{row}].m_MethodName")).Type(method);
        }

        calls.Move(0, 1);
        string At(int row, string key) => ((LeafNode)tree.Find($"{Calls}.Array.data[{row}].{key}")).EditText;
        Assert.That((At(0, "m_MethodName"), At(1, "m_MethodName"), At(1, "m_CallState")), Is.EqualTo(("Second", "First", "2")));
        Assert.That(tree.Find($"{Calls}.Array.data[1].m_Target").Slot.Kinds, Is.EqualTo(Tenon.Inspection.ValueKinds.Object));
        NodeOverrides.Revert(calls);
        Assert.That(_session.Unsaved, Is.Empty);
    }

    [Test]
    public void What_may_be_a_packed_list_is_not_overridden_as_text()
    {
        Project.Scene(Instance(100, Prefab, (20, "modes.Array.size", "3")));
        var tree = Open(Scene, 100, 20);
        Assert.That(new[] { "packed", "modes" }.Select(path => tree.Find(path).DisabledReason), Has.All.Contains("packed list"));
    }

    [Test]
    public void A_row_that_is_removed_from_a_prefab_and_its_instance_at_once_goes_once_from_each()
    {
        Project.Objects(Prefab, GameObject(10, "Door"), Behaviour(20, 10, "Door", "names:\n- a\n- b\n- c"));
        Open(Prefab, 20);
        var names = (ListNode)_session.Inspect(new ObjectAddress(Prefab, 20), new ObjectAddress(Scene, 100, 20)).Find("names");
        names.Remove(0);
        Assert.That(names.Values.Select(list => $"{list.Count} {list.Item(0).Read()} {list.Item(1).Read()}"), Are.These("2 b c", "2 b c"));
    }

    private InspectorTree Open(string path, params long[] ids) =>
        (_session = new EditSession(Project.Open(), Project.Schema())).Inspect(new ObjectAddress(path, ids));

    private string[] Added(string path) => [.. LineDiff.Between(Encoding.UTF8.GetBytes(Project.Read(path)), _session.Open(path).Bytes)
        .Where(line => line.Mark == '+').Select(line => line.Text.Trim())];
}
