using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Bulk;

internal sealed class AddTests : BulkTest
{
    [Test]
    public void An_object_is_listed_by_its_parent_or_among_the_scenes_roots()
    {
        Succeeds("add", Main, "object", "Yard");
        Succeeds("add", Main + "#Yard", "object", "Well");
        Assert.That(Get(Main + ":GameObject", "name").Split(' '), Does.Contain("'Yard'").And.Contain("'Well'"));
        Assert.That(Get(Main + "#Yard/Well", "localScale.x"), Is.EqualTo("1"));
        Assert.That(Project.Read(Main).Split("m_Roots:")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries), Has.Length.EqualTo(4));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [TestCase("object", "Hat", "m_AddedGameObjects", 31)]
    [TestCase("instance", Elite, "m_AddedGameObjects", 31)]
    [TestCase("component", "Unit", "m_AddedComponents", 30)]
    public void An_instance_lists_what_it_adds(string kind, string what, string list, int source)
    {
        Succeeds("add", Main + "#Guard/Hand", kind, what);
        Assert.That(Project.Read(Main), Does.Contain(
            $"    {list}:\n    - targetCorrespondingSourceObject: {Ref(Imp, source)}\n      insertIndex: -1\n      addedObject: "));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [Test]
    public void A_component_starts_with_the_initial_values_of_its_class_and_a_class_gets_it_once()
    {
        var scene = Project.Read(Main);
        Succeeds("add", "Unit", "component", "Glow");
        Assert.That((Get(Main + "#Boss:Glow", "power"), Project.Read(Main)), Is.EqualTo(("2", scene)));
    }

    [Test]
    public void An_instance_has_the_name_and_the_placement_of_its_prefab()
    {
        Succeeds("add", Main + "#Hall", "instance", Elite);
        Assert.That(Overrides(Main),
            Is.SupersetOf(new List<string> { "m_Name=Elite", "m_LocalPosition.x=0", "m_LocalPosition.y=1", "m_LocalPosition.z=0" }));
        Assert.That(Get(Main + "#Hall/Elite", "health"), Is.EqualTo("50"));
        Assert.That(Structure.FaultsIn(Project), Is.Empty);
    }

    [Test]
    public void An_older_scene_numbers_its_roots()
    {
        Project.Write("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 2021.3.1f1\n")
            .Objects("Assets/Old.unity", Thing(10, "First", 0, [], []) + "  m_RootOrder: 0\n");
        Succeeds("add", "Assets/Old.unity", "instance", Imp);
        Succeeds("add", "Assets/Old.unity", "object", "Last");
        Assert.That(Project.Read("Assets/Old.unity"), Does.Contain("m_RootOrder: 2").And.Not.Contain("m_AddedComponents"));
        Succeeds("remove", "Assets/Old.unity#First");
        Assert.That(Project.Read("Assets/Old.unity"), Does.Contain("m_RootOrder: 1"));
        Assert.That(Overrides("Assets/Old.unity"), Does.Contain("m_RootOrder=0"));
        Stops(["remove", "Assets/Old.unity#Imp/Hand"], "Before Unity 2022.2");
    }

    [Test]
    public void An_instance_with_additions_from_an_older_Unity_gets_no_list_of_only_some()
    {
        Project.Objects("Assets/Old.unity", Instance(100, Imp), Instance(200, Elite), Stub(101, 100, Imp, 10), Behaviour(102, 101, "Glow"));
        Assert.That(Patch("add", "Assets/Old.unity#Imp", "component", "Glow"), Does.Not.Contain("+m_AddedComponents:"));
        Assert.That(Patch("add", "Assets/Old.unity#Elite", "component", "Glow"), Does.Contain("+m_AddedComponents:"));
    }

    [Test]
    public void A_dry_run_shows_the_ids_that_the_real_run_writes()
    {
        var header = Patch("add", Imp, "object", "Tail").First(line => line.StartsWith("+--- !u!1 ", StringComparison.Ordinal));
        Succeeds("add", Imp, "object", "Tail");
        Assert.That(Project.Read(Imp), Does.Contain(header[1..]));
    }

    [TestCase(Imp, "instance", Elite, "holds this prefab")]
    [TestCase(Imp, "instance", Sword, "is no prefab")]
    [TestCase(Main, "component", "Glow", "needs a GameObject")]
    [TestCase(Imp, "component", "Weapon", "is no MonoBehaviour")]
    [TestCase(Imp, "component", "Glwo", "Did you mean 'Glow'?")]
    [TestCase(Imp, "component", "BoxCollider", "made in Unity")]
    [TestCase(Sword, "object", "Part", "no scene, prefab or item collection")]
    public void What_Unity_would_not_add_is_refused(string subject, string kind, string what, string reason) =>
        Stops(["add", subject, kind, what], reason);

    [Test]
    public void The_rules_of_a_component_are_kept()
    {
        Project.Script("Aura", "[DisallowMultipleComponent, RequireComponent(typeof(Glow))] public class Aura : MonoBehaviour { }");
        Assert.That(Succeeds("add", Imp, "component", "Aura").Out, Does.Contain("Aura requires a Glow"));
        Stops(["add", Main + "#Boss", "component", "Aura"], "has a Aura already");
        Succeeds("add", Main + "#Boss/Hand", "component", "Aura");
        Stops(["remove", Imp + "#Hand:Glow"], "requires the Glow");
    }

    [Test]
    public void Items_of_a_collection_are_added_set_and_removed()
    {
        Project.Script("Gem", "public class Gem : Tenon.CollectionItem { public int price = 4; public Gem next; }")
            .Script("Gems", "public class Gems : Tenon.ItemCollection<Gem> { }");
        Succeeds("new", "Gems", "Assets/Gems");
        var empty = Files();
        Succeeds("add", "Assets/Gems.asset", "object", "Ruby");
        Succeeds("add", "Assets/Gems.asset", "object", "Opal");
        Succeeds("set", "Assets/Gems.asset#Opal", "price+=1", "next=#Ruby");
        Assert.That(Get("Gem", "price").Split(' '), Is.EquivalentTo(new List<string> { "4", "5" }));
        Assert.That(Project.Read("Assets/Gems.asset"), Does.Match("tenonId: [0-9a-f]{32}\n"));
        Stops(["remove", "Assets/Gems.asset#Ruby"], "Opal (Gem): next refers to Ruby");
        Succeeds("remove", "Gem");
        AssertSame(Files(), empty);
    }

    [Test]
    public void A_new_asset_has_its_initial_values_its_meta_file_and_its_folders()
    {
        var run = Succeeds("new", "Ranged", "Assets/Arms/Far/Sling.asset", "damage=7", "levels+=4", "mask=1", "curve.m_Curve+={time: 1}");
        Assert.That(run.Out, Does.Contain("created   Assets/Arms.meta\n").And.Contain("created   Assets/Arms/Far/Sling.asset.meta\n"));
        Assert.That(run.Out, Does.Contain("All or part of computed is left out"));
        Assert.That(Project.Read("Assets/Arms/Far/Sling.asset"), Does.Contain("  m_Name: Sling\n").And.Contain("  damage: 7\n")
            .And.Contain("  levels: 01000000020000000300000004000000\n").And.Contain("    m_Bits: 1\n").And.Contain("      time: 1\n")
            .And.Contain("  range: 9\n"));
        Assert.That(Project.Check().Findings, Is.Empty);
    }

    [TestCase("Weapon", Sword, "damage=1", "exists already")]
    [TestCase("Weapon", "Assets/A.prefab", "damage=1", "does not end in .asset")]
    [TestCase("Weapon", "../A.asset", "damage=1", "no folder of Assets")]
    [TestCase("Weapon", "Assets/New/../../A.asset", "damage=1", "not a file name")]
    [TestCase("Weapon", "Assets/New/A.asset", "damage=101", "above its maximum")]
    [TestCase("Weapon", "Assets/Old~/A.asset", "damage=1", "Unity ignores")]
    [TestCase("Unit", "Assets/A.asset", "health=1", "is no ScriptableObject")]
    public void A_new_asset_that_would_be_wrong_leaves_nothing_behind(string type, string path, string assignment, string reason)
    {
        Stops(["new", type, path, assignment], reason);
        Assert.That(Directory.GetDirectories(Project.PathOf("Assets")), Is.Empty);
    }
}
