using Tenon.Editors;
using Tenon.Model.Inspection;
using Tenon.Model.Validation;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Tests.Package;

internal sealed class MemberLinkTests : ViewTest
{
    public enum Pace { Slow, Fast }

    [Test]
    public void A_reference_made_in_code_gets_sets_invokes_and_describes_its_member()
    {
        var gate = NewGate();
        MemberRef speed = new(gate, "speed"), open = new(gate, "Open(int)"), count = new(typeof(Gate), "Count");
        speed.Set(4f);
        count.InvokeOrSet(2);
        open.InvokeOrSet(5);
        Assert.That((speed.Get<float>(), speed.GetOrInvoke(), count.Get(), open.Invoke(1), gate.opened),
            Is.EqualTo((4f, (object)4f, (object)2, (object)true, 6)));
        Assert.That((speed.IsAssigned, speed.Type, speed.Info.Name, speed.ToString(), new MemberRef().IsAssigned),
            Is.EqualTo((true, typeof(float), "speed", "Front.speed", false)));
        Assert.That(new MemberRef(gate, "Swing").Path,
            Does.StartWith("Swing(Tenon.Tests.Package.MemberLinkTests+Pace,UnityEngine.Vector3,"));

        ValueRef<float> linked = new(speed), constant = 3f;
        linked.Value++;
        Assert.That(((float)linked, (float)constant, gate.speed), Is.EqualTo((5f, 3f, 5f)));
        Assert.That(() => open.Get(), Throws.TypeOf<TenonException>().With.Message.Contains("use Invoke"));
        Object.DestroyImmediate(gate);
        Assert.That(() => linked.Value,
            Throws.TypeOf<TenonException>().With.Message.EndsWith("Gate.speed of 'Front': the object has been destroyed."));
    }

    [Test]
    public void A_callback_mixes_passed_and_stored_arguments_without_allocating()
    {
        var gate = NewGate();
        var swing = new Callback<Pace>(gate, "Swing", new Vector3(1, 2.5f, 3), gate.gameObject);
        swing.Invoke(Pace.Slow);
        var before = GC.GetAllocatedBytesForCurrentThread();
        swing.Invoke(Pace.Fast);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(gate.swung, Is.EqualTo((Pace.Fast, 2.5f, gate.gameObject)));
        Assert.That(new Callback(gate, "Open(int)", 3).Invoke<bool>(), Is.True);
        new Callback<float>(gate, "speed").Invoke(9);
        new Callback().Invoke();
        Assert.That((gate.opened, gate.speed), Is.EqualTo((3, 9f)));
        Assert.That(() => new Callback().Invoke<bool>(), Throws.TypeOf<TenonException>().With.Message.Contains("no member assigned"));
    }

    [Test]
    public void A_method_of_enums_structs_and_objects_is_offered_and_its_arguments_are_edited_and_used()
    {
        var (gate, wiring) = (NewGate(), new Wiring());
        var node = NodeOf("call", wiring);
        ((LeafNode)node.Line[0]).Set(gate.gameObject);
        Choose(node, "Gate/Swing(MemberLinkTests.Pace pace, Vector3 by, GameObject who)");
        var arguments = node.Below.OfType<ArgumentNode>().ToArray();
        Assert.That(arguments.Select(argument => argument.Label), Are.These("Pace", "By", "Who"));
        Assert.That(((MenuNode)arguments[0].Line[0]).Text, Is.EqualTo("Passed 1"));
        ((LeafNode)arguments[1].Below[1]).Set("2,5");
        ((LeafNode)arguments[2].Line[0]).Set(gate.gameObject);
        wiring.call.Invoke(Pace.Fast);
        Assert.That(gate.swung, Is.EqualTo((Pace.Fast, 2.5f, gate.gameObject)));

        foreach (var (menu, label) in new[] { (0, "Stored"), (1, "Slow") })
        {
            ((MenuNode)arguments[0].Line[menu]).Choose(
                ((MenuNode)arguments[0].Line[menu]).Choices().Single(choice => choice.Label == label));
        }

        wiring.call.Invoke(Pace.Fast);
        Assert.That(gate.swung.Pace, Is.EqualTo(Pace.Slow));
    }

    [TestCase("floats", "speed", "Width", "hinge…/x", "hinge…/y", "hinge…/z", "swung…/Item2")]
    [TestCase("settable", "speed", "opened")]
    [TestCase("hidden", "Secret")]
    [TestCase("plainMethods", "Open()")]
    [TestCase("generic", "Find<GameObject>()")]
    public void A_filter_limits_the_picker(string field, params string[] offered)
    {
        var wiring = NewGate().gameObject.AddComponent<Wiring>();
        var labels = MenuOf(NodeOf(field, wiring)).Choices().Select(choice => choice.Label.Replace("MemberLinkTests.", ""))
            .Where(label => label.StartsWith("Gate/", StringComparison.Ordinal));
        Assert.That(labels.Select(label => label["Gate/".Length..]), Is.EquivalentTo(offered));
    }

    [Test]
    public void Several_objects_get_their_own_component_in_one_undo_step_and_the_view_draws_it()
    {
        Gate[] gates = [NewGate(), NewGate()];
        var wirings = gates.Select(gate => gate.gameObject.AddComponent<Wiring>()).ToArray();
        Choose(NodeOf("floats", wirings), "Gate/hinge…/y");
        gates[1].hinge = new Vector3(0, 7, 0);
        Assert.That(wirings.Select(wiring => (wiring.floats.Target, wiring.floats.Get<float>())),
            Are.These(((Object)gates[0], 0f), ((Object)gates[1], 7f)));
        Assert.That(Undo.Calls.Where(call => call.StartsWith("record", StringComparison.Ordinal)).Select(call => call.Split(':')[0]),
            Are.These("record 2"));

        var root = Open(wirings[0]);
        Assert.That(Visible<Button>(root).Select(button => button.text), Has.Member("MemberLinkTests.Gate.hinge.y").And.Member("Value"));
        Assert.That(Helps(root), Is.Empty);
    }

    [Test]
    public void An_animator_parameter_goes_by_hash_and_a_wrong_one_names_the_animator()
    {
        var animator = new Animator
        {
            name = "Hero",
            parameters = [new() { name = "Speed", type = AnimatorControllerParameterType.Float }]
        };
        var speed = new AnimatorParameter(animator, "Speed");
        speed.Set(2f);
        Assert.That((speed.GetFloat(), animator.GetFloat(Animator.StringToHash("Speed"))), Is.EqualTo((2f, 2f)));
        Assert.That(speed.Trigger,
            Throws.TypeOf<TenonException>().With.Message.EqualTo("The parameter 'Speed' of 'Hero' is Float, not Trigger."));
        Assert.That(new AnimatorParameter(animator, "Jump").Trigger,
            Throws.TypeOf<TenonException>().With.Message.Contains("'Hero' has no parameter 'Jump'"));
    }

    private static Gate NewGate()
    {
        var gate = new GameObject().AddComponent<Gate>();
        gate.name = "Front";
        return gate;
    }

    private static MemberNode NodeOf(string path, params Wiring[] targets) =>
        (MemberNode)InspectorTree.Of(new EditorHost(new SerializedObject(targets)), targets).Find(path);

    private static MenuNode MenuOf(MemberNode node) => (MenuNode)node.Line[^1];

    private static void Choose(MemberNode node, string label) =>
        MenuOf(node).Choose(
            MenuOf(node).Choices().Single(choice => choice.Label.Replace("MemberLinkTests.", "") == label.Replace("MemberLinkTests.", "")));

    public sealed class Wiring : MonoBehaviour
    {
        public Callback<Pace> call = new();
        public ValueRef<float> shown = 1f;
        [MemberFilter(typeof(float), Self = true, Gettable = true, Inherited = false, Kinds = MemberKinds.Fields | MemberKinds.Properties)]
        public MemberRef floats = new();
        [MemberFilter(Self = true, Settable = true, Inherited = false, Static = false, Depth = 1, Families = TypeFamilies.Primitives,
            Parameters = false)]
        public MemberRef settable = new();
        [MemberFilter(Self = true, Public = false, NonPublic = true, Label = MemberLabel.Words)] public MemberRef hidden = new();
        [MemberFilter(Self = true, Kinds = MemberKinds.Methods, Parameters = false, Inherited = false, Depth = 1)]
        public MemberRef plainMethods = new();
        [MemberFilter(typeof(GameObject), Self = true, Inherited = false, Depth = 1)] public MemberRef generic = new();
    }

    public sealed class Gate : MonoBehaviour
    {
        public float speed;
        public int opened;
        public Vector3 hinge;
        [NonSerialized] public (Pace Pace, float Y, GameObject Who) swung;

        public static int Count { get; set; }

        public float Width => speed;

        private int Secret => opened;

        public void Open() => opened++;

        public bool Open(int times) => (opened += times) > 0;

        public void Swing(Pace pace, Vector3 by, GameObject who) => swung = (pace, by.y, who);

        public T Find<T>()
            where T : Object => gameObject as T;
    }
}
