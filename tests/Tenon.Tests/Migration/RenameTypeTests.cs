using Tenon.Model.Schema;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

internal sealed class RenameTypeTests : MigrationTest
{
    private const string Burn = "namespace Game { [Serializable] public class Burn { public int heat; public class Tick { } } }";
    private const string Ignite = "namespace Game.Fx { [Serializable] public class Ignite { public int heat; public class Tick { } } }";

    [SetUp]
    public void AddHost() =>
        Project.Behaviour("Host", "[SerializeReference] public object effect; public string note; public UnityEvent done;");

    [TestCase(Burn, TestName = "R6_Both_registries_and_overrides_are_rewritten_before_the_code")]
    [TestCase(Ignite, TestName = "R6_Both_registries_and_overrides_are_rewritten_after_the_code")]
    public void R6(string code)
    {
        Project.Script("Effects", code + " namespace Other { [Serializable] public class Burn { } }")
            .Objects(Prefab, GameObject(10, "Thing"),
                Behaviour(12, 10, "Host", "effect:\n  rid: 1\n" + Registry("Burn, Game", "Burn, Other")))
            .Objects("Assets/Old.asset", Behaviour(1, 0, "Host",
                "effect:\n  id: 0\nreferences:\n  version: 1\n"
                + $"  00000000:\n    type: {StoredType("Burn, Game")}\n    data:\n      heat: 2"))
            .Objects("Assets/Variant.prefab", Instance(100, Prefab, (12, "'managedReferences[5]'", "Assembly-CSharp Game.Burn")))
            .Scene(Instance(200, "Assets/Variant.prefab", (100 ^ 12, "managedReferences[6]", "Assembly-CSharp Game.Burn/Tick"),
                (100 ^ 12, "effect", "Assembly-CSharp Game.Burn")));
        RoundTrips("type", "Game.Burn", "Game.Fx.Ignite", ("class: Burn, ns: Game,", "class: Ignite, ns: Game.Fx,"),
            ("Game.Burn", "Game.Fx.Ignite"));
    }

    [Test]
    public void Without_MovedFrom_each_asset_is_listed_and_the_command_in_the_message_migrates_it()
    {
        Project.Add("Assets/Fx/Fx.asmdef", """{ "name": "My Fx" }""").Script("Fx/Effects", Burn.Replace("Game", "Fx"))
            .Objects(Prefab, Behaviour(12, 0, "Host", Registry("Burn, Game"))).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game")));
        var findings = Project.Check().Findings;
        Assert.That(findings.Select(found => found.File), Is.EqualTo(new[] { Main, Prefab }));
        Assert.That(findings[0].Message,
            Does.EndWith("tenon rename type Game.Burn Fx.Burn --from-assembly Assembly-CSharp --assembly \"My Fx\""));
        Replaces(["rename", "type", "Game.Burn", "Fx.Burn", "--from-assembly", "Assembly-CSharp", "--assembly", "My Fx"],
            ("ns: Game, asm: Assembly-CSharp", "ns: Fx, asm: My Fx"));
        Project.Check().IsClean();
    }

    [Test]
    public void A_missing_type_is_named_and_told_from_null_and_its_data_survives_other_renames()
    {
        Project.Script("Effects", Ignite).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game", "Vanished, Game") + "      heat: 7\n"
            + "  - rid: -2\n    type: {class: , ns: , asm: }"));
        Replaces(["rename", "type", "Game.Burn", "Game.Fx.Ignite"], ("class: Burn, ns: Game,", "class: Ignite, ns: Game.Fx,"));
        Assert.That(Replaces(["rename", "field", "Game.Fx.Ignite.heat", "warmth"]).Out, Does.Contain("Game.Vanished does not exist"));
        Replaces(["fix"]);
        Project.Check().Only("missing-type", "error", "Game.Vanished");
    }

    [Test]
    public void Generic_arguments_arrays_and_nested_types_are_rewritten_and_line_breaks_stay()
    {
        Project.Script("Effects", Burn).Scene(Behaviour(12, 10, "Host", Registry(
            "{class: 'Pair`2[[Game.Burn[], Assembly-CSharp],[Game.Box`1[[Game.Burn/Tick,\n"
            + "        Assembly-CSharp]], Assembly-CSharp]]', ns: Game,\n"
            + "      asm: Assembly-CSharp}", "Burn/Tick, Game", "Burner, Game", "Tick, Game.Burn2")));
        RoundTrips("type", "Game.Burn", "Ignite",
            ("[Game.Burn[]", "[Ignite[]"), ("[Game.Burn/", "[Ignite/"), ("Burn/Tick, ns: Game,", "Ignite/Tick, ns: ,"));
    }

    [TestCase("Game.Box", "Game.Crate")]
    [TestCase("Game.Box<T>", "Game.Crate<T>")]
    [TestCase("Game.Box`1", "Game.Crate")]
    public void A_generic_type_keeps_its_arguments(string from, string to)
    {
        Project.Script("Box", "namespace Game { class Box<T> { } }").Scene(Behaviour(12, 10, "Host",
            Registry("{class: 'Box`1[[System.Int32, mscorlib]]', ns: Game, asm: Assembly-CSharp}",
                "{class: 'Box`2[[A, B],[A, B]]', ns: Game, asm: X}")));
        RoundTrips("type", from, to, ("Box`1", "Crate`1"));
    }

    [TestCase("Game.Burn.Tick", "Game.Burn.Pulse", "Burn/Pulse, ns: Game,")]
    [TestCase("Game.Burn+Tick", "Game.Tick", "Tick, ns: Game,")]
    [TestCase("Game.Burn/Tick", "Host.Tick", "Host/Tick, ns: ,")]
    [TestCase("Game.Burn.Tick", "Fx.Later/Tick", "Later/Tick, ns: Fx,")]
    [TestCase("Game.Burn.Tick", "Game.Burn.Таймер", "\"Burn/\\u0422\\u0430\\u0439\\u043C\\u0435\\u0440\", ns: Game,")]
    public void A_nested_type_can_be_renamed_and_moved(string from, string to, string stored)
    {
        Project.Script("Effects", Burn).Scene(Behaviour(12, 10, "Host", Registry("Burn/Tick, Game", "Burn, Game")));
        RoundTrips("type", from, to, ("Burn/Tick, ns: Game,", stored));
    }

    [Test]
    public void Events_class_identifiers_and_embedded_scripts_follow_and_other_text_is_pointed_out()
    {
        const string Calls = "done.m_PersistentCalls.m_Calls.Array.data[0].";
        Project.Script("Door", "namespace Game { public class Door : MonoBehaviour { } }")
            .Objects(Prefab, Behaviour(12, 0, "Host", "note: Game.Door, Elsewhere\n" + Event("done",
                    Call(0, "Open", type: "Game.Door,\n    Assembly-CSharp", argument: "Game.Door+Key, Assembly-CSharp, Version=0.0.0.0"))),
                Behaviour(13, 0, "Door").Replace("Identifier:", "Identifier: Assembly-CSharp::Game.Door"),
                Behaviour(14, 0, Null).Replace("Identifier:", "Identifier: Assembly-CSharp:Game:Door"),
                "--- !u!115 &15\nMonoScript:\n  m_Name: \n"
                + "  m_ClassName: Door\n  m_Namespace: Game\n  m_AssemblyName: Assembly-CSharp.dll\n")
            .Scene(Instance(100, Prefab, (12, Calls + "m_TargetAssemblyTypeName", "Game.Door, Assembly-CSharp")));
        var run = RoundTrips("type", "Game.Door", "Map.Gate", ("Game.Door,\n", "Map.Gate,\n"), ("Game.Door+", "Map.Gate+"),
            ("::Game.Door", "::Map.Gate"), (":Game:Door", ":Map:Gate"), ("Door\n  m_Namespace: Game", "Gate\n  m_Namespace: Map"),
            ("Game.Door, Assembly", "Map.Gate, Assembly"));
        Assert.That(run.Out, Does.Contain($"{Prefab}:{Project.LineOf(Prefab, "note:")}: This text mentions Game.Door"));
    }

    [Test]
    public void A_class_in_a_DLL_gets_its_new_id()
    {
        var (old, renamed) = (ScriptId.OfCompiledClass("Lib.Lamp"), ScriptId.OfCompiledClass("Lib.Torch"));
        Project.Add("Assets/Lib.dll", Dlls.Compile("Lib", "namespace Lib { public class Torch : UnityEngine.MonoBehaviour { } }"))
            .Scene(Behaviour(12, 10, Ref("Assets/Lib.dll", old)))
            .Objects("Assets/Lamp.anim", Clip(("m_Enabled", 114, Ref("Assets/Lib.dll", old))));
        Replaces(["rename", "type", "Lib.Lamp", "Lib.Torch"], ($"fileID: {old},", $"fileID: {renamed},"));
        Project.Check().IsClean();
    }

    [Test]
    public void A_move_to_another_assembly_is_taken_from_the_code_or_the_option()
    {
        Project.Script("Effects", Burn).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game")));
        Replaces(["rename", "type", "Game.Burn", "Game.Burn", "--assembly", "Fx"], ("asm: Assembly-CSharp", "asm: Fx"));
        Replaces(["rename", "type", "Game.Burn", "Game.Burn"], ("asm: Fx", "asm: Assembly-CSharp"));
    }

    [Test]
    public void A_name_that_is_taken_stops_the_run_unless_the_types_are_to_merge()
    {
        Project.Script("Effects", Burn + Ignite).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game", "Flame, Game")));
        Stops(["rename", "type", "Game.Burn", "Game.Fx.Ignite"], "has both", "--merge");
        Stops(["rename", "type", "Game.Burn", "Game.Flame"], $"{Main}:{Project.LineOf(Main, "Flame")}: 'Game.Flame' is already stored");
        Replaces(["rename", "type", "Game.Burn", "Game.Fx.Ignite", "--merge"], ("Burn, ns: Game,", "Ignite, ns: Game.Fx,"));
    }

    [Test]
    public void A_type_of_the_new_name_in_another_assembly_is_not_taken_for_the_renamed_one()
    {
        Project.Script("Effects", Burn).Add("Assets/Fx/Fx.asmdef", """{ "name": "Fx" }""").Script("Fx/Ignite", Ignite)
            .Scene(Behaviour(12, 10, "Host", Registry("Burn, Game")));
        Stops(["rename", "type", "Game.Burn", "Game.Fx.Ignite"], "still in the code", "--assembly");
        Replaces(["rename", "type", "Game.Burn", "Game.Fx.Ignite", "--assembly", "Assembly-CSharp"],
            ("Burn, ns: Game", "Ignite, ns: Game.Fx"));
    }

    [Test]
    public void One_name_in_two_assemblies_is_not_guessed_at()
    {
        Project.Script("Effects", Ignite).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game", "Burn, Game, Plugin")));
        Stops(["rename", "type", "Game.Burn", "Game.Fx.Ignite"], "Game.Burn in Assembly-CSharp and Game.Burn in Plugin");
        Replaces(["rename", "type", "Game.Burn", "Game.Fx.Ignite", "--from-assembly", "Assembly-CSharp"],
            ("Burn, ns: Game, asm: Assembly", "Ignite, ns: Game.Fx, asm: Assembly"));
    }

    [TestCase("Game.Brun", "Flame", "Did you mean 'Game.Burn'?")]
    [TestCase("Game.Burn", "Game.Burn, Fx", "--assembly")]
    [TestCase("Game.Burn", "a b", "not the full name of a type")]
    [TestCase("Game.Burn", "", "not the full name of a type")]
    [TestCase("Game.Nothing", "Game.Nothing", "the same")]
    public void A_wrong_name_is_refused(string from, string to, string reason)
    {
        Project.Script("Effects", Burn).Scene(Behaviour(12, 10, "Host", Registry("Burn, Game")));
        Stops(["rename", "type", from, to], reason);
    }
}
