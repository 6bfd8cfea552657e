using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Tags and animator parameters.</summary>
internal sealed class RenameNameTests : MigrationTest
{
    private const string Hero = "Assets/Hero.controller";

    [TestCase("Foe", "Foe")]
    [TestCase("Big Bad", "Big Bad")]
    [TestCase("a: 'b'", "'a: ''b'''")]
    [TestCase("敌人", "\"\\u654C\\u4EBA\"")]
    public void A_tag_is_renamed_in_the_settings_on_objects_and_in_overrides(string name, string stored)
    {
        Project.Behaviour("Hunter", "public string preyTag; bool Is() => CompareTag(\"Enemy\");")
            .Objects(Prefab, Tagged(10, "Enemy"), Tagged(20, "Enemy2"), GameObject(30, "Enemy"),
                Behaviour(12, 10, "Hunter", "preyTag: Enemy"))
            .Scene(Instance(100, Prefab, (20, "m_TagString", "Enemy")));
        var run = RoundTrips("tag", "Enemy", name,
            ("- Enemy", "- " + stored), ("String: Enemy\n", $"String: {stored}\n"), ("value: Enemy", "value: " + stored));
        Assert.That(run.Out,
            Does.Contain("Assets/Hunter.cs:4: CompareTag still uses 'Enemy'").And.Contain("preyTag holds the text 'Enemy'"));
    }

    [Test]
    public void A_tag_that_the_settings_have_renamed_already_is_renamed_on_objects()
    {
        Project.Scene(Tagged(20, "Baddie"));
        Replaces(["rename", "tag", "Baddie", "Enemy"], ("Baddie", "Enemy"));
    }

    [Test]
    public void A_tag_that_is_taken_built_in_or_unknown_is_refused()
    {
        Project.Scene(Tagged(20, "Enemy"), Tagged(30, "Stray"));
        Stops(["rename", "tag", "Enemy", "Player"], "has both tags");
        Stops(["rename", "tag", "Enemy", "Stray"], "'Stray' is already stored");
        Stops(["rename", "tag", "Player", "Hero"], "Unity's own tags");
        Stops(["rename", "tag", "Enmy", "Foe"], "Did you mean 'Enemy'?");
        Stops(["rename", "tag", "Enemy", "a\nb"], "control character");
        Replaces(["rename", "tag", "Enemy", "Player", "--merge"], ("String: Enemy", "String: Player"));
    }

    [Test]
    public void A_parameter_is_renamed_in_conditions_states_blend_trees_clips_and_models()
    {
        Project.Objects(Hero, Controller("Speed", "Assets/Tree.asset"),
                "--- !u!1101 &2\nAnimatorStateTransition:\n  m_Conditions:\n  - m_ConditionEvent: Speed\n",
                "--- !u!1102 &3\nAnimatorState:\n  m_SpeedParameter: Speed\n  m_MirrorParameter: Speed\n  m_CycleOffsetParameter: Speed\n"
                + "  m_TimeParameter: Speed\n")
            .Objects("Assets/Tree.asset", "--- !u!206 &1\nBlendTree:\n  m_Childs:\n  - m_DirectBlendParameter: Speed\n"
                + "  m_BlendParameter: Speed\n  m_BlendParameterY: Speed\n")
            .Objects("Assets/Run.anim", Clip(("Speed", 95, Null)))
            .Write("Assets/Hero.fbx", "model").Write("Assets/Hero.fbx.meta",
                $"guid: {Guid("fbx")}\nModelImporter:\n  animations:\n    clipAnimations:\n    - curves:\n      - name: Speed\n");
        RoundTrips("parameter", "Speed", "Top Pace",
            (": Speed", ": Top Pace"), ($"attribute: {Hash("Speed")}", $"attribute: {Hash("Top Pace")}"));
    }

    [Test]
    public void A_parameter_can_be_renamed_in_one_controller_unless_it_shares_a_clip()
    {
        Project.Objects(Hero, Controller("Speed", "Assets/Run.anim")).Objects("Assets/Run.anim", Clip(("Speed", 95, Null)))
            .Objects("Assets/Orc.controller", Controller("Speed", "Assets/Run.anim"));
        Stops(["rename", "parameter", "Speed", "Pace", "--controller", Hero], "Assets/Orc.controller plays this file too");

        Project.Objects("Assets/Orc.controller", Controller("Speed", "Assets/Limp.anim"))
            .Objects("Assets/Limp.anim", Clip(("Speed", 95, Null)));
        var before = Files();
        Succeeds("rename", "parameter", "Speed", "Pace", "--controller", Hero);
        Assert.That(Files().Where(file => file.Value != before[file.Key]).Select(file => file.Key),
            Is.EquivalentTo(new[] { Hero, "Assets/Run.anim" }));
    }

    [Test]
    public void A_parameter_that_is_taken_or_unknown_is_refused()
    {
        Project.Objects(Hero, Controller("Speed\n  - m_Name: Pace", "Assets/Run.anim"));
        Stops(["rename", "parameter", "Speed", "Pace"], "has both 'Speed' and 'Pace'");
        Stops(["rename", "parameter", "Sped", "Rate"], "Did you mean 'Speed'?");
        Stops(["rename", "parameter", "Speed", "Rate", "--controller", "Assets/Her.controller"], $"Did you mean '{Hero}'?");
    }

    internal static string Tagged(long id, string tag) =>
        GameObject(id, "Thing").Replace("  m_IsActive", $"  m_TagString: {tag}\n  m_IsActive");

    internal static string Controller(string parameter, string motion) =>
        $"--- !u!91 &9100000\nAnimatorController:\n  m_AnimatorParameters:\n  - m_Name: {parameter}\n    m_Type: 1\n"
        + $"--- !u!1102 &1\nAnimatorState:\n  m_Name: Idle\n  m_Motion: {Ref(motion, 7400000)}\n";
}
