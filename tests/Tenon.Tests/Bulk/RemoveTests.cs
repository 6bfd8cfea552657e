using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Bulk;

internal sealed class RemoveTests : BulkTest
{
    [Test]
    public void An_object_goes_with_its_components_and_children_and_leaves_its_parents_list()
    {
        Succeeds("remove", Imp + "#Hand");
        Assert.That(Project.Read(Imp), Does.Contain("m_Children: []").And.Not.Contain("Hand").And.Not.Contain("power"));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [TestCase("#Guard/Hand", "m_RemovedGameObjects", 30)]
    [TestCase("#Guard/Hand:Glow", "m_RemovedComponents", 40)]
    public void An_instance_lists_what_it_removes_and_drops_its_overrides(string path, string list, int source)
    {
        var expected = Project.Read(Main);
        var at = expected.IndexOf(list + ": []", StringComparison.Ordinal) + list.Length + 1;
        Succeeds("set", Main + "#Guard/Hand", "power=5");
        Succeeds("remove", Main + path);
        Assert.That(Project.Read(Main), Is.EqualTo(expected.Remove(at, 3).Insert(at, $"\n    - {Ref(Imp, source)}")));
        Assert.That(Get(Main, "power"), Is.EqualTo("1"));
    }

    [Test]
    public void An_instance_goes_whole_with_what_it_adds()
    {
        Succeeds("add", Main + "#Guard/Hand", "instance", Elite);
        Succeeds("add", Main + "#Guard/Hand/Elite", "component", "Glow");
        Succeeds("remove", Main + "#Guard");
        Assert.That(Project.Read(Main).Split("--- ").Skip(1).Select(document => document.Split('\n')[0]), Is.EqualTo(
            new List<string> { "!u!1 &10", "!u!4 &11", "!u!1001 &200", "!u!1660057539 &9223372036854775807" }));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [Test]
    public void A_class_is_removed_where_it_is_defined_and_not_again_in_each_instance()
    {
        var others = (Project.Read(Elite), Project.Read(Main));
        Assert.That(Succeeds("remove", "Glow").Out, Does.Contain("4 objects removed, in 1 file."));
        Assert.That((Project.Read(Elite), Project.Read(Main)), Is.EqualTo(others));
        Assert.That(Objects("Glow"), Is.Empty);
    }

    [Test]
    public void An_asset_goes_with_its_meta_file()
    {
        Succeeds("remove", "Weapon", "--where", "damage > 5");
        Assert.That(Files().Keys, Does.Contain(Bow).And.Not.Contain(Sword).And.Not.Contain(Sword + ".meta"));
    }

    [Test]
    public void An_asset_that_is_in_use_stays_unless_forced()
    {
        Project.Add("Assets/Style.uss", $"a {{ b: url(\"?guid={Guid(Imp)}\"); }}");
        Stops(["remove", Imp], "Assets/Bow.asset:", "Ranged.prefab refers to Assets/Imp.prefab", "Assets/Main.unity:",
            "Assets/Style.uss:1", "--force");
        Assert.That(Succeeds("remove", Imp, "--force").Out, Does.Contain("note: Assets/Bow.asset:"));
        Assert.That(Files().Keys, Does.Not.Contain(Imp));
    }

    [Test]
    public void Assets_that_only_refer_to_each_other_go_together()
    {
        Succeeds("set", Sword, "upgrade=" + Bow);
        Stops(["remove", Bow], "Weapon.upgrade refers to Assets/Bow.asset");
        Succeeds("remove", "Weapon");
    }

    [Test]
    public void A_use_through_a_variant_or_a_stub_is_found()
    {
        Succeeds("set", Sword, "prefab=Assets/Elite.prefab#Hand");
        Succeeds("set", Main + "#Guard", "target=#Boss/Hand");
        Stops(["remove", Imp + "#Hand"], "Sword (Weapon): prefab refers to Assets/Elite.prefab#Hand",
            "Guard (Unit): target refers to Boss/Hand");
    }

    [Test]
    public void A_forced_removal_sets_the_references_of_the_same_file_to_null()
    {
        Succeeds("set", Imp, "target=#Hand");
        Stops(["remove", Main + "#Guard/Hand"], "Guard (Unit): target refers to Guard/Hand");
        Succeeds("remove", Main + "#Guard/Hand", "--force");
        Assert.That(Get(Main, "target"), Is.EqualTo("null 'Assets/Main.unity#Boss/Hand'"));
        Succeeds("remove", Imp + "#Hand", "--force");
        Assert.That(Get(Imp, "target"), Is.EqualTo("null"));
        Assert.That(Project.Check().Findings, Is.Empty);
    }

    [Test]
    public void What_an_instance_adds_to_an_object_keeps_that_from_going()
    {
        Succeeds("add", Main + "#Boss/Hand", "object", "Ring");
        Stops(["remove", Imp + "#Hand", "--force"], "Boss/Hand/Ring", "Remove or move it first");
    }

    [Test]
    public void An_object_that_fails_the_condition_keeps_its_prefabs_from_going() =>
        Stops(["remove", "Unit", "--where", "health < 20"], "Boss (Unit): It does not pass --where, but would go too");

    [Test]
    public void A_clip_that_animates_an_object_is_a_use_of_it()
    {
        Project.Objects("Assets/Wave.anim", Clip(("power", 114, Ref("Assets/Glow.cs"))).Replace("path: Arm", "path: Hand"))
            .Objects("Assets/Imp.controller", $"--- !u!1102 &1\nAnimatorState:\n  m_Motion: {Ref("Assets/Wave.anim", 7400000)}\n")
            .Write(Imp, Project.Read(Imp)
                + $"--- !u!95 &50\nAnimator:\n  m_GameObject: {Ref(10)}\n  m_Controller: {Ref("Assets/Imp.controller", 1)}\n");
        Stops(["remove", Imp + "#Hand"], "Assets/Wave.anim:", "animates Imp/Hand (Glow)");
        Stops(["remove", Main + "#Boss/Hand:Glow"], "animates Boss/Hand (Glow)");
        Succeeds("remove", Imp + "#Imp:Unit");
    }

    [Test]
    public void Missing_scripts_are_removed_only_where_they_are_proven_to_be_gone()
    {
        Project.Delete("Assets/Glow.cs").WithAbsentPackage();
        Replaces(["remove", "--missing-scripts"]);
        Project.Packages();
        Assert.That(Succeeds("remove", "--missing-scripts").Out, Does.Contain("1 object removed"));
        Assert.That(Project.Check().Findings.Select(found => found.Rule), Does.Not.Contain("missing-script"));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [Test]
    public void A_file_that_cannot_be_searched_for_uses_stops_a_removal()
    {
        Project.Add("Assets/Level.unity", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n");
        Stops(["remove", Sword], "Assets/Level.unity", "--skip");
        Succeeds("remove", Main + "#Hall");
    }

    [TestCase(Imp + "#Imp", "root of the prefab")]
    [TestCase(Imp + "#Hand:Transform", "Remove its GameObject")]
    [TestCase("Assets/Glow.cs", "is code")]
    [TestCase(Main + ":Ranged", "No object matches")]
    public void What_Unity_would_not_remove_is_refused(string subject, string reason) => Stops(["remove", subject], reason);
}
