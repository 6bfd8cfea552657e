using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Members whose key or form changes with their declaration, and names that several members claim.</summary>
internal sealed class ChangedMemberTests : MigrationTest
{
    private const string Loot = "tenon_loot:\n- gold";

    [TestCase("[Tenon.Serialize] public List<string> loot;", "loot")]
    [TestCase("[SerializeField] string[] loot;", "loot")]
    [TestCase("[field: SerializeField] List<string> loot { get; set; }", "<loot>k__BackingField")]
    [TestCase("[Tenon.Serialize, Tenon.FormerName(\"loot\")] public List<string> drops;", "drops")]
    [TestCase("[FormerlySerializedAs(\"loot\")] public List<string> drops;", "drops")]
    public void Data_that_Unity_now_saves_itself_is_an_error_until_fix_moves_it(string member, string key)
    {
        Unit(member, Loot).Scene(Instance(100, Prefab, (12, "tenon_loot.Array.data[0]", "gem")));
        Assert.That(Project.Check().Findings.Select(found => (found.Severity, found.Message.Contains("run: tenon fix"))),
            Is.EqualTo(new[] { ("error", true), ("error", true) }));
        Replaces(["fix"], ("tenon_loot", key));
        Project.Check().IsClean();
    }

    [Test]
    public void So_is_it_in_a_project_that_no_longer_mentions_Tenon()
    {
        Project.Behaviour("Unit", "public List<string> loot;").Objects(Prefab, Behaviour(12, 0, "Unit", Loot));
        Project.Check().Only("stale-field", "error", "run: tenon fix");
        Replaces(["fix"], ("tenon_loot", "loot"));
    }

    [TestCase("loot")]
    [TestCase("drops")]
    public void Rename_moves_it_before_and_after_the_code(string member)
    {
        Unit($"public List<string> {member};", Loot).Scene(Instance(100, Prefab, (12, "tenon_loot.Array.size", "2")));
        Replaces(["rename", "field", "Unit.loot", "drops"], ("tenon_loot", "drops"));
    }

    [Test]
    public void The_keys_inside_it_move_in_the_same_run_also_for_a_dictionary()
    {
        Unit("[SerializeField] Dictionary<string, Item> loot; [Serializable] class Item { public int worth; }",
            "tenon_loot:\n- key: gold\n  value:\n    tenon_worth: 3")
            .Write("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 6000.6.0f1\n");
        Replaces(["fix"], ("tenon_", ""));
    }

    [Test]
    public void An_old_override_beside_the_new_one_is_only_a_note()
    {
        Unit("public int hp;", "hp: 1").Scene(Instance(100, Prefab, (12, "tenon_hp", "2"), (12, "hp", "2")));
        Replaces(["fix"]);
        Project.Check().Only("stale-field", "info", "newer value");
    }

    [Test]
    public void A_namesake_does_not_take_the_key_of_an_extended_member()
    {
        Project.Script("Being", "[Tenon.TenonSerializable] public partial class Being : MonoBehaviour { [Tenon.Serialize] int hp; }")
            .Script("Unit", "public class Unit : Being { public int hp; }").Objects(Prefab, Behaviour(12, 0, "Unit", "tenon_hp: 1\nhp: 2"));
        Assert.That(Replaces(["fix"]).Out, Is.EqualTo("No file needs a change.\n"));
    }

    [TestCase("", "[FormerlySerializedAs(\"old\")] public int x; [FormerlySerializedAs(\"old\")] public int y;")]
    [TestCase("[FormerlySerializedAs(\"old\")] public int x;", "[FormerlySerializedAs(\"old\")] public int y;")]
    [TestCase("", "[FormerlySerializedAs(\"old\")] public int x; public int old;")]
    [TestCase("[FormerlySerializedAs(\"old\")] public int x;", "public int old;")]
    [TestCase("", "[Tenon.FormerName(\"old\")] public int x; [Tenon.Serialize, Tenon.FormerName(\"old\")] int y;")]
    public void A_name_that_two_fields_claim_is_left_and_keeps_its_attributes(string inherited, string members)
    {
        Project.Behaviour("Being", inherited)
            .Script("Unit", $"[Tenon.TenonSerializable] public partial class Unit : Being {{ {members} }}")
            .Objects(Prefab, Behaviour(12, 0, "Unit", "old: 7")).Scene(Instance(100, Prefab, (12, "old", "8")));
        var run = Replaces(["fix"]);
        Assert.That(run.Out + run.Error, Does.Contain("share the name 'old'").And.Contain("Keep these").And.Not.Contain("no longer need"));
    }

    [Test]
    public void They_are_kept_where_no_file_has_the_name()
    {
        Unit("[FormerlySerializedAs(\"old\")] public int x; [FormerlySerializedAs(\"old\")] public int y;", "x: 1\ny: 1");
        Assert.That(Replaces(["fix"]).Out, Does.Contain("on Unit.y: Unit.x and Unit.y share").And.Not.Contain("no longer need"));
    }

    [Test]
    public void Keys_below_a_name_that_fields_of_two_types_claim_are_left_too()
    {
        Unit("[FormerlySerializedAs(\"old\")] public A x; [FormerlySerializedAs(\"old\")] public B y;"
            + "[Serializable] public class A { [FormerlySerializedAs(\"p\")] public int q; }"
            + "[Serializable] public class B { public int p; }",
            "old:\n  p: 1").Scene(Instance(100, Prefab, (12, "old.p", "8")));
        Assert.That(Replaces(["fix"]).Out, Does.Not.Contain("no longer need"));
    }

    [TestCase("x")]
    [TestCase("y")]
    public void Rename_does_not_take_a_value_from_the_other_field(string member)
    {
        Unit("[FormerlySerializedAs(\"old\")] public int x; [FormerlySerializedAs(\"old\")] public int y;", "old: 7");
        Stops(["rename", "field", "Unit.old", member], "share the name 'old'");
    }

    [TestCase("[Tenon.Serialize] int?", "old: 5")]
    [TestCase("[Tenon.Serialize] int?", "tenon_old: 5")]
    [TestCase("[Tenon.Serialize] IEffect", "old:\n  rid: -2")]
    [TestCase("[Tenon.Serialize] IEffect", "old: {fileID: 0}")]
    [TestCase("[Tenon.Serialize] List<IEffect>", "old:\n- rid: -2")]
    [TestCase("[Tenon.Serialize] HashSet<int>", "old: 10")]
    [TestCase("[Tenon.Serialize] List<int?>", "old: 01000000")]
    [TestCase("[Tenon.Serialize] Dictionary<string, int>", "old:\n- gold")]
    [TestCase("[Tenon.Serialize] Dictionary<string, int?>", "tenon_old:\n- key: gold\n  value: 1")]
    [TestCase("[Tenon.Serialize] (int, int)", "old: {x: 1, y: 2}")]
    [TestCase("public int", "tenon_old:\n  hasValue: 1\n  value: 5")]
    [TestCase("public Vector2", "tenon_old:\n  hasValue: 1\n  value: {x: 1, y: 2}")]
    [TestCase("public List<Item>", "tenon_old:\n- key: gold\n  value: 1")]
    [TestCase("[SerializeReference] IEffect", "tenon_old:\n  value:\n    rid: -2\n  target: {fileID: 0}")]
    public void A_value_of_another_form_is_an_error_and_is_not_renamed(string declaration, string data)
    {
        Unit($"[Tenon.FormerName(\"old\")] {declaration} now;", data);
        Project.Check().Only("stale-field", "error", "does not have the form of Unit.now");
        Stops(["fix"], "does not have the form of Unit.now");
        Unit($"{declaration} now;", data);
        Stops(["rename", "field", "Unit.old", "now"], "does not have the form of Unit.now");
        Unit($"{declaration} old;", data).Check().Only("stale-field", "error", "does not have the form of Unit.old");
    }

    [TestCase("[Tenon.Serialize] int?", "old")]
    [TestCase("[Tenon.Serialize] List<IEffect>", "old.Array.data[0]")]
    [TestCase("[Tenon.Serialize] Vector2?", "old.x")]
    [TestCase("public int", "tenon_old.value")]
    [TestCase("public Item", "tenon_old.value.count")]
    public void So_is_an_override(string declaration, string path)
    {
        Unit($"[Tenon.FormerName(\"old\")] {declaration} now;", "").Scene(Instance(100, Prefab, (12, path, "1")));
        Project.Check().Only("stale-field", "error", "does not have the form of Unit.now");
        Stops(["fix"], "does not have the form of Unit.now");
    }

    [TestCase("HashSet<int>", " 01000000", ".Array.size")]
    [TestCase("decimal", " 1.5", "")]
    [TestCase("Vector2?", "\n  hasValue: 1\n  value: {x: 1, y: 2}", ".value.x")]
    [TestCase("IEffect", "\n  value:\n    rid: -2\n  target: {fileID: 0}", ".value")]
    [TestCase("int[,]", "\n- items: 01000000", ".Array.data[0].items.Array.data[0]")]
    [TestCase("Dictionary<string, List<Item>>", "\n- key: a\n  value:\n  - count: 1", ".Array.data[0].value.Array.data[0].count")]
    [TestCase("(float, Unit)", "\n  item1: -Infinity\n  item2: {fileID: 0}", ".item1")]
    public void A_value_of_the_right_form_is_renamed(string type, string data, string path)
    {
        Unit($"[Tenon.Serialize, Tenon.FormerName(\"was\")] {type} now;", "was:" + data)
            .Scene(Instance(100, Prefab, (12, "was" + path, "1")));
        Project.Check().IsClean();
        Replaces(["fix"], ("was", "tenon_now"));
    }

    [Test]
    public void A_plain_field_keeps_its_former_name_while_the_value_does_not_fit()
    {
        Unit("[FormerlySerializedAs(\"old\")] public Item now;", "old: 5");
        Assert.That(Replaces(["fix"]).Out, Does.Contain("Keep these").And.Not.Contain("no longer need"));
    }

    [TestCase("tenon_kind: Gone, Assembly-CSharp")]
    [TestCase("tenon_kind: Gone[], Assembly-CSharp")]
    [TestCase("tenon_kind: System.Collections.Generic.List`1[[Gone, Assembly-CSharp]], mscorlib")]
    [TestCase("tenon_names:\n- key: Gone, Assembly-CSharp\n  value: 1")]
    public void A_type_member_that_names_no_class_is_an_error(string data) =>
        TypeMembers(data).Check().Only("missing-type", "error", "Gone");

    [TestCase("Fx.Ignite, Assembly-CSharp")]
    [TestCase("Fx.Burn, Assembly-CSharp")]
    [TestCase("Fx.Burn+Tick, Assembly-CSharp")]
    [TestCase("Fx.Chill, Assembly-CSharp")]
    [TestCase("UnityEngine.Rare, UnityEngine.CoreModule")]
    public void One_that_loads_or_may_load_is_not(string name) =>
        Assert.That(TypeMembers("tenon_kind: " + name).Check().Findings, Is.Empty);

    [Test]
    public void A_bare_former_name_counts_only_in_its_own_namespace() =>
        TypeMembers("tenon_kind: Other.Burn, Assembly-CSharp").Check().Only("missing-type", "error", "Other.Burn");

    [Test]
    public void Adding_a_former_name_cures_a_cached_finding()
    {
        TypeMembers("tenon_kind: Gone, Assembly-CSharp").Script("Here", "class Here { }").Check().Only("missing-type", "error");
        Project.Script("Here", "[Tenon.FormerName(\"Gone\")] class Here { }").Check().IsClean();
    }

    private TestProject TypeMembers(string data) =>
        Unit("[Tenon.Serialize] Type kind; [Tenon.Serialize] Dictionary<Type, int> names;", data)
        .Script("Fx", "namespace Fx { [Tenon.FormerName(\"Burn\")] class Ignite { class Tick { } }"
            + "[MovedFrom(false, null, null, \"Chill\")] class Freeze { } }");

    private TestProject Unit(string members, string data) => Project
        .Script("Unit", $"[Tenon.TenonSerializable] public partial class Unit : MonoBehaviour {{ {members} }}"
            + "public interface IEffect { } [Serializable] public struct Item { public int count; }")
        .Objects(Prefab, Behaviour(12, 0, "Unit", data));
}
