using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class MissingMethodTests : ProjectTest
{
    private const string Prefab = "Assets/Lever.prefab";
    private const string Calls = "pulled.m_PersistentCalls.m_Calls.Array.";

    [SetUp]
    public void AddALeverAndADoor() => Project
        .Behaviour("Lever",
            "[FormerlySerializedAs(\"used\")] public UnityEvent pulled; public UnityEvent<float> moved; [Serializable] public class Keyed : UnityEvent<Key> { } public Keyed keyed;")
        .Behaviour("Key")
        .Script("Opening", "public class Opening<T> : MonoBehaviour { void Inherited() { } public void Take(T value) { } }")
        .Script("DoorPart", "public partial class Door { void InOtherPart() { } }")
        .Script("Door", """
            public partial class Door : Opening<string>
            {
                public void Open() { }
                public static void Reset() { }
                public void Turn(float angle) { }
                public void Box(object value) { }
                public void Unlock(Key key) { }
                public void Touch(Component other) { }
                public void Play(AudioClip clip) { }
                public void Knock(int times = 1) { }
                public bool Try() => true;
                public bool Locked { get; set; }
                public bool IsOpen => true;
            #if UNITY_EDITOR && UNITY_2022_3_OR_NEWER
                void InEditor() { }
            #endif
            #if UNITY_ANDROID
                void Vibrate() { }
            #elif !UNITY_2020_1_OR_NEWER
                void Ancient() { }
            #endif
            }
            """)
        .Objects(Prefab, GameObject(1, "Lever"), Behaviour(3, 1, "Lever", Event("pulled", Call(4, "Open"))), Behaviour(4, 1, "Door"));

    [TestCase("InputTurn", "Did you mean 'Turn'?")]
    [TestCase("InputSprint", "which does not exist.")]
    public void No_rename_is_offered_for_a_call_whose_arguments_are_not_known(string method, string ending) =>
        Assert.That(Project.WithAbsentPackage()
            .Scene(Behaviour(20, 10, "Absent", Event("pressed", Call(21, method, mode: 0))), Behaviour(21, 10, "Door"))
            .Check().Only("missing-method", "error").Message, Does.EndWith(ending));

    [TestCase("Open", 1)]
    [TestCase("Open", 0)]
    [TestCase("Reset", 1)]
    [TestCase("Inherited", 1)]
    [TestCase("InOtherPart", 1)]
    [TestCase("InEditor", 1)]
    [TestCase("Turn", 4)]
    [TestCase("Take", 5)]
    [TestCase("Box", 5)]
    [TestCase("set_Locked", 6)]
    [TestCase("set_enabled", 6)]
    [TestCase("SendMessage", 5)]
    public void A_method_that_Unity_finds_is_fine(string method, int mode) =>
        Wire(Event("pulled", Call(31, method, mode, type: "Stale, Gone"))).IsClean();

    [Test]
    public void A_missing_method_is_reported_with_its_place_and_the_nearest_name()
    {
        var found = Wire(Event("pulled", Call(31, "Opne")))
            .Only("missing-method", "error", "Lever.pulled", "Door.Opne", "Did you mean 'Open'?");
        Assert.That((found.File, found.Line, found.Object),
            Is.EqualTo(("Assets/Main.unity", Project.LineOf(found.File, "Opne"), "Root/Switch")));
    }

    [TestCase("Turn", 3, "only Turn(float)")]
    [TestCase("Turn", 1, "only Turn(float)")]
    [TestCase("Turn", 0, "only Turn(float)")]
    [TestCase("Box", 4, "only Box(object)")]
    [TestCase("Knock", 1, "only Knock(int)")]
    [TestCase("Take", 3, "Door.Take(int)")]
    [TestCase("Try", 1, "returns a value")]
    [TestCase("set_IsOpen", 6, "does not exist")]
    [TestCase("Ancient", 1, "does not exist")]
    public void A_method_that_Unity_cannot_call_is_an_error(string method, int mode, string words) =>
        Wire(Event("pulled", Call(31, method, mode))).Only("missing-method", "error", words);

    [TestCase("moved", "Turn", true)]
    [TestCase("moved", "Open", false)]
    [TestCase("keyed", "Touch", true)]
    [TestCase("keyed", "Play", false)]
    public void A_dynamic_call_passes_the_events_arguments(string name, string method, bool fits) =>
        Assert.That(Wire(Event(name, Call(31, method, mode: 0))).Findings, Has.Length.EqualTo(fits ? 0 : 1));

    [TestCase("Unlock", "Key, Assembly-CSharp", true)]
    [TestCase("Touch", "Key, Assembly-CSharp", true)]
    [TestCase("Play", "UnityEngine.AudioClip, UnityEngine", true)]
    [TestCase("Unlock", "OldKey, Assembly-CSharp", false)]
    [TestCase("Unlock", "UnityEngine.GameObject, UnityEngine", false)]
    public void An_object_argument_goes_by_its_stored_type(string method, string type, bool fits) =>
        Assert.That(Wire(Event("pulled", Call(31, method, mode: 2, type))).Findings, Has.Length.EqualTo(fits ? 0 : 1));

    [Test]
    public void A_game_object_has_the_engines_methods()
    {
        Wire(Event("pulled", Call(10, "SetActive", 6))).IsClean();
        Wire(Event("pulled", Call(10, "Open"))).Only("missing-method", "error", "GameObject.Open");
    }

    [Test]
    public void What_cannot_be_seen_is_unverified()
    {
        Wire(Event("pulled", Call(31, "Vibrate"), Call(11, "Rotate"))).IsClean(unverified: 2);
        Project.Script("Opening", "public class Opening<T> : NetworkBehaviour { }");
        Wire(Event("pulled", Call(31, "Spawn"), Call(31, "Open"))).IsClean(unverified: 1);
    }

    [Test]
    public void A_target_that_is_gone_is_an_error() =>
        Wire(Event("pulled", Call(77, "Open"))).Only("missing-method", "error", "no longer exists");

    [Test]
    public void A_call_without_a_target_does_nothing_unless_it_is_static()
    {
        Wire(Event("pulled", Call(0, "Reset", type: "Door, Assembly-CSharp"), Call(0, ""))).IsClean();
        Wire(Event("pulled", Call(0, "Open", type: "Door, Assembly-CSharp"))).Only("missing-method", "warning", "no object");
    }

    [Test]
    public void A_call_that_is_switched_off_is_a_note() =>
        Wire(Event("pulled", Call(31, "Gone", state: 0))).Only("missing-method", "info", "switched off");

    [Test]
    public void An_event_whose_field_is_gone_makes_no_calls() => Wire(Event("removed", Call(31, "Gone"))).Only("stale-field", "info");

    [TestCase("pulled")]
    [TestCase("used")]
    public void An_override_of_the_name_is_checked_against_the_prefabs_target(string field)
    {
        Project.Scene(
            Instance(50, Prefab, 10, "", (1, "m_Name", "Left"),
                (3, field + ".m_PersistentCalls.m_Calls.Array.data[0].m_MethodName", "Shut")));
        var found = Project.Check().Only("missing-method", "error", "Door.Shut");
        Assert.That((found.File, found.Line, found.Object),
            Is.EqualTo(("Assets/Main.unity", Project.LineOf(found.File, "Shut"), "Root/Left")));
    }

    [Test]
    public void An_override_of_the_target_is_checked_through_a_variant()
    {
        Project.Objects("Assets/Variant.prefab", Instance(64, Prefab, (1, "m_Name", "Rusty")));
        Project.Scene(Behaviour(30, 10, "Key"), Instance(50, "Assets/Variant.prefab", (64 ^ 3, Calls + "data[0].m_Target", Ref(30))));
        Assert.That(Project.Check().Only("missing-method", "error", "Key.Open").Object, Is.EqualTo("Rusty"));
    }

    [TestCase("2", "error")]
    [TestCase("1", "warning")]
    public void A_call_made_of_overrides_is_an_error_only_within_its_list(string size, string severity) => Project.Scene(
        Instance(50, Prefab, (3, Calls + "size", size), (3, Calls + "data[1].m_Target", Ref(51)),
            (3, Calls + "data[1].m_Mode", "1"), (3, Calls + "data[1].m_MethodName", "Shut")),
        Stub(51, 50, Prefab, 4)).Check().Only("missing-method", severity, "Door.Shut");

    [Test]
    public void An_instance_that_removes_the_target_gets_a_warning() =>
        Project.Scene(Instance(50, Prefab, 0, $"m_RemovedComponents:\n- {Ref(Prefab, 4)}"))
            .Check().Only("missing-method", "warning", "this instance removes");

    [Test]
    public void An_animation_event_is_a_warning_in_a_clip_and_in_a_model()
    {
        const string Events =
            "- functionName: Open\n- functionName: Opne\n  messageOptions: 0\n- functionName: Optional\n  messageOptions: 1\n";
        Project.Objects("Assets/Swing.anim", $"--- !u!74 &7400000\nAnimationClip:\n  m_Name: Swing\n  m_Events:\n{Indent(Events, 2)}");
        Project.Check().Only("missing-method", "warning", "Opne", "Did you mean 'Open'?");
        Project.Delete("Assets/Swing.anim").Write("Assets/Hero.fbx", "x")
            .Write("Assets/Hero.fbx.meta", $"guid: {Guid("hero")}\nModelImporter:\n  clipAnimations:\n  - events:\n{Indent(Events, 4)}");
        Assert.That(Project.Check().Only("missing-method", "warning", "Opne").File, Is.EqualTo("Assets/Hero.fbx.meta"));
    }

    [TestCase("[Tenon.TenonSerializable, RequireComponent(typeof(Key))]", 1)]
    [TestCase("[GenerateCommands]", 0)]
    public void An_absent_package_extends_a_partial_class_only_where_something_asks_for_it(string attributes, int findings)
    {
        Project.WithAbsentPackage().Script("DoorPart", attributes + " public partial class Door { }");
        Assert.That(Wire(Event("pulled", Call(31, "Gone"))).Findings, Has.Length.EqualTo(findings));
    }

    [Test]
    public void A_comment_under_an_if_declares_nothing()
    {
        Project.Replace("Assets/Door.cs", "void Vibrate() { }", "// Google Store only");
        Wire(Event("pulled", Call(31, "Store"))).Only("missing-method", "error");
    }

    [Test]
    public void An_instance_can_override_the_script() => Project.Script("Gate", "public class Gate : Door { void Raise() { } }")
        .Scene(Instance(50, Prefab, (4, "m_Script", Ref("Assets/Gate.cs")), (3, Calls + "data[0].m_MethodName", "Raise")))
        .Check().IsClean();

    private Report Wire(string fields) =>
        Project.Scene(GameObject(20, "Switch", 10), Behaviour(30, 20, "Lever", fields), Behaviour(31, 10, "Door")).Check();
}
