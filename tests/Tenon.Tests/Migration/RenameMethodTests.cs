using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Each test runs with the code as it was before the rename, and as it is after.</summary>
[TestFixture("Open")]
[TestFixture("Unlock")]
internal sealed class RenameMethodTests(string method) : MigrationTest
{
    private const string FirstCall = "done.m_PersistentCalls.m_Calls.Array.data[0].";

    [SetUp]
    public void AddScripts() => Project
        .Behaviour("Door", $"public virtual void {method}() {{ }} public void {method}(int force) {{ }}")
        .Script("Gate", $"public class Gate : Door {{ public override void {method}() {{ }} }}")
        .Behaviour("Lever", "public UnityEvent done;");

    [Test]
    public void Overloads_overrides_and_inherited_methods_follow_and_other_classes_do_not()
    {
        Project.Behaviour("Chest", "public void Open() { }").Script("Hatch", "public class Hatch : Door { public new void Open() { } }")
            .Scene(Behaviour(12, 10, "Door"), Behaviour(13, 10, "Gate"), Behaviour(14, 10, "Chest"), Behaviour(15, 10, "Hatch"),
                Behaviour(16, 10, "Lever",
                    Event("done", Call(12, "Open", type: "a"), Call(13, "Open", type: "a"), Call(13, "Open", 3, type: "a"),
                    Call(15, "Open", 3, type: "a"), Call(14, "Open", type: "Door, Assembly-CSharp"), Call(15, "Open", type: "b"))));
        RoundTrips("method", "Door.Open", "Unlock", ("a\n        m_MethodName: Open", "a\n        m_MethodName: Unlock"));
    }

    [Test]
    public void Naming_an_override_renames_its_whole_chain()
    {
        Project.Scene(Behaviour(12, 10, "Door"), Behaviour(16, 10, "Lever", Event("done", Call(12, "Open"))));
        RoundTrips("method", "Gate.Open", "Unlock", ("Open", "Unlock"));
    }

    [Test]
    public void A_method_that_hid_one_of_its_base_class_is_not_left_to_reach_that()
    {
        Project.Behaviour("Chest", "public void Open() { }")
            .Script("Safe", $"public class Safe : Chest {{ public new void {method}() {{ }} }}")
            .Scene(Behaviour(12, 10, "Safe"), Behaviour(16, 10, "Lever", Event("done", Call(12, "Open"))));
        string[] command = ["rename", "method", "Safe.Open", "Unlock"];
        if (method == "Unlock")
            Stops(command, "Safe has both 'Open' and 'Unlock'");
        Replaces(method == "Unlock" ? [.. command, "--merge"] : command, ("Open", "Unlock"));
    }

    [Test]
    public void One_overload_can_be_chosen()
    {
        Project.Behaviour("Safe", $"public void Open() {{ }} public void {method}(int code) {{ }}")
            .Scene(Behaviour(12, 10, "Safe"), Behaviour(16, 10, "Lever", Event("done", Call(12, "Open"), Call(12, "Open", 3))));
        Replaces(["rename", "method", "Safe.Open(int)", "Unlock"], ("Open\n        m_Mode: 3", "Unlock\n        m_Mode: 3"));
        Stops(["rename", "method", "Safe.Open(bool)", "Unlock"], "It has Open() and");
    }

    [Test]
    public void A_property_is_renamed_in_calls_to_its_setter()
    {
        Project.Behaviour("Lamp", $"public bool {method} {{ get; set; }}")
            .Scene(Behaviour(12, 10, "Lamp"), Behaviour(16, 10, "Lever", Event("done", Call(12, "set_Open", 6))));
        RoundTrips("method", "Lamp.Open", "Unlock", ("set_Open", "set_Unlock"));
    }

    [Test]
    public void A_name_is_rewritten_where_it_is_stored_although_an_instance_supplies_the_target()
    {
        Project.Objects(Prefab, Behaviour(16, 0, "Lever", Event("done", Call(0, "Open"))),
            Behaviour(17, 0, "Lever", Event("done", Call(0, "Shut"))))
            .Scene(Behaviour(12, 10, "Door"), Instance(100, Prefab,
                (16, FirstCall + "m_Target", Ref(12)), (17, FirstCall + "m_Target", Ref(12)), (17, FirstCall + "m_MethodName", "Open")))
            .Objects("Assets/Lever.preset", Preset(Ref("Assets/Lever.cs"),
                (FirstCall + "m_MethodName", "Open"), (FirstCall + "m_TargetAssemblyTypeName", "Gate, Assembly-CSharp")));
        RoundTrips("method", "Door.Open", "Unlock", ("Open", "Unlock"));
    }

    [Test]
    public void A_name_that_an_instance_uses_for_another_class_stops_the_run()
    {
        Project.Behaviour("Chest", "public void Open() { }")
            .Objects(Prefab, Behaviour(12, 0, "Door"), Behaviour(16, 0, "Lever", Event("done", Call(12, "Open"))))
            .Scene(Behaviour(14, 10, "Chest"), Instance(100, Prefab, (16, FirstCall + "m_Target", Ref(14))));
        Stops(["rename", "method", "Door.Open", "Unlock"], $"reaches Chest.Open, and shares its name, stored in {Prefab}");
    }

    [Test]
    public void Animation_events_follow_in_clips_and_models()
    {
        Project.Objects("Assets/Swing.anim", EventClip("Open")).Write("Assets/Door.fbx", "model").Write("Assets/Door.fbx.meta",
            $"guid: {Guid("fbx")}\nModelImporter:\n  animations:\n    clipAnimations:\n    - events:\n      - functionName: Open\n");
        RoundTrips("method", "Door.Open", "Unlock", ("Open", "Unlock"));
    }

    [Test]
    public void Where_another_component_has_the_method_the_objects_that_play_a_clip_decide()
    {
        static string Animator(long id, long owner, string name) =>
            $"--- !u!95 &{id}\nAnimator:\n  m_GameObject: {Ref(owner)}\n  m_Controller: {Ref($"Assets/{name}.controller", 9100000)}\n";
        foreach (var name in new[] { "Door", "Chest", "Loose" })
        {
            Project.Objects($"Assets/{name}.anim", EventClip("Open") + $"    data: {name}\n").Objects($"Assets/{name}.controller",
                $"--- !u!1102 &1\nAnimatorState:\n  m_Motion: {Ref($"Assets/{name}.anim", 7400000)}\n");
        }

        Project.Behaviour("Chest", "public void Open() { }").Scene(
            Behaviour(12, 10, "Gate"), Animator(13, 10, "Door"), GameObject(20, "Box"), Behaviour(22, 20, "Chest"),
                Animator(23, 20, "Chest"));
        Assert.That(RoundTrips("method", "Door.Open", "Unlock", ("Open\n    data: Door", "Unlock\n    data: Door")).Out,
            Does.Contain("Assets/Loose.anim").And.Not.Contain("Assets/Chest.anim"));

        Project.Scene(Behaviour(12, 10, "Gate"), Behaviour(14, 10, "Chest"), Animator(13, 10, "Door"));
        Stops(["rename", "method", "Door.Open", "Unlock"], "also reaches Chest.Open");
        Replaces(["rename", "method", "Door.Open", "Unlock", "--animation-events"], ("Open", "Unlock"));
    }

    [Test]
    public void A_name_that_is_taken_or_unknown_is_refused()
    {
        Project.Behaviour("Safe", "public void Open() { } public void Shut() { }")
            .Scene(Behaviour(12, 10, "Safe"), Behaviour(16, 10, "Lever", Event("done", Call(12, "Open"))));
        Stops(["rename", "method", "Safe.Open", "Shut"], "has both 'Open' and 'Shut'");
        Stops(["rename", "method", "Safe.enabled", "armed"], "Unity's own methods");
        Stops(["rename", "method", "Safe.Opne", "Crack"], "Did you mean 'Open'?");
    }

    private static string EventClip(string name) =>
        $"--- !u!74 &7400000\nAnimationClip:\n  m_Events:\n  - time: 0\n    functionName: {name}\n";
}
