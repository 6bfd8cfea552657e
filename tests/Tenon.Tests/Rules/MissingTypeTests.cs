using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class MissingTypeTests : ProjectTest
{
    private const string Prefab = "Assets/Spell.prefab";

    [SetUp]
    public void AddEffects() => Project.Behaviour("Spell", "[SerializeReference] List<object> effects;").Script("Effects", """
        namespace Fx
        {
            [Serializable] class Burn { [Serializable] class Slowly { } }
            [Serializable] class Pair<A, B> { }
            [Serializable] abstract class Base { }
            [Serializable, MovedFrom(false, "Old", "OldAssembly", "Ice")] class Freeze { }
            [Serializable, MovedFrom("Old")] class Shock { }
            [Serializable, MovedFrom(false, sourceClassName: "Mend")] class Heal { }
        #if UNITY_IOS
            class Buzz { }
        #endif
        }
        """);

    [TestCase("Burn, Fx")]
    [TestCase("Burn/Slowly, Fx")]
    [TestCase("Ice, Old, OldAssembly")]
    [TestCase("Shock, Old")]
    [TestCase("Mend, Fx")]
    [TestCase("{class: , ns: , asm: }")]
    [TestCase("{class: 'Pair`2[[System.Int32, mscorlib],[Fx.Burn/Slowly, Assembly-CSharp]]', ns: Fx, asm: Assembly-CSharp}")]
    public void A_class_that_Unity_finds_is_fine(string name) => Store(name).IsClean();

    [TestCase("Brun, Fx", "Did you mean 'Fx.Burn'?")]
    [TestCase("Burn, Other", "Did you mean 'Fx.Burn'?")]
    [TestCase("Burn/Slow, Fx", "Did you mean 'Fx.Burn.Slowly'?")]
    [TestCase("Burn, Fx, Spells", "Did you mean 'Fx.Burn' in Assembly-CSharp?")]
    [TestCase("Base, Fx", "abstract")]
    [TestCase("{class: 'Pair`2[[System.Int32, mscorlib],[Fx.Gone, Assembly-CSharp]]', ns: Fx, asm: Assembly-CSharp}", "Fx.Gone")]
    [TestCase("{class: 'Pair`2[[System.Int32, mscorlib],[Old.Shock, Assembly-CSharp]]', ns: Fx, asm: Assembly-CSharp}",
        "does not apply [MovedFrom]")]
    [TestCase("{class: 'Pair`2[[', ns: Fx, asm: Assembly-CSharp}", "not the name of a class")]
    public void A_class_that_is_gone_is_an_error_in_the_new_layout(string name, string words)
    {
        var found = Store(name).Only("missing-type", "error", words);
        Assert.That((found.Line, found.Object), Is.EqualTo((Project.LineOf(found.File, "class:"), "Root")));
    }

    [Test]
    public void And_in_the_old_layout() => Project.Scene(Behaviour(30, 10, "Spell", $"""
        effects:
        - id: 0
        references:
          version: 1
          00000000:
            type: {StoredType("Brun, Fx")}
          00000001:
            type: {StoredType("Terminus, UnityEngine.DMAT, FAKE_ASM")}
        """)).Check().Only("missing-type", "error", "Fx.Brun");

    [Test]
    public void And_in_an_override()
    {
        Project.Objects(Prefab, GameObject(1, "Wand"), Behaviour(3, 1, "Spell", "effects: []"));
        Project.Scene(Instance(50, Prefab, (3, "managedReferences[7]", "Assembly-CSharp Fx.Burn"), (3, "managedReferences[-2]", "")))
            .Check().IsClean();
        Assert.That(Project.Replace("Assets/Main.unity", "Fx.Burn", "Fx.Brun").Check().Only("missing-type", "error", "Fx.Brun").Object,
            Is.EqualTo("Wand"));
    }

    [TestCase("Buzz, Fx")]
    [TestCase("Volume, UnityEngine.Rendering, Unity.RenderPipelines.Core")]
    public void A_class_that_cannot_be_seen_is_unverified(string name) => Store(name).IsClean(unverified: 1);

    [Test]
    public void An_absent_assembly_is_a_warning_only_where_nothing_could_hold_it()
    {
        Store("Other, Lib, Lib").Only("missing-type", "warning", "no such assembly");
        Project.WithAbsentPackage().Check().IsClean(unverified: 1);
    }

    private Report Store(string name) => Project.Scene(Behaviour(30, 10, "Spell", "effects:\n- rid: 1\n" + Registry(name))).Check();
}
