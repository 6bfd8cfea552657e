using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Migrations of what Tenon itself stores: extended fields and stable references.</summary>
internal sealed class StoredFormTests : MigrationTest
{
    private const string Burn = "[Serializable, Tenon.StableId(\"burn\")] public class Burn { public int heat; }";
    private const string Stored = "onHit:\n  reference:\n    rid: 1\n";
    private const string Data = "      value:\n        heat: 3";

    [TestCase("loot")]
    [TestCase("drops")]
    public void An_extended_member_goes_by_its_name_in_the_source(string member)
    {
        Unit($"[Tenon.Serialize] public HashSet<string> {member} {{ get; set; }}")
            .Objects(Prefab, Behaviour(12, 0, "Unit", "tenon_loot:\n- gold"), Behaviour(13, 0, "Unit", "<loot>k__BackingField:\n- gold"))
            .Scene(Instance(100, Prefab, (12, "tenon_loot.Array.data[0]", "gem")));
        RoundTrips("field", "Unit.loot", "drops", ("loot", "drops"));
    }

    [TestCase("2022.3.20f1", "[Tenon.Serialize] Dictionary<string, Item>", "tenon_loot")]
    [TestCase("6000.6.0f1", "[SerializeField] Dictionary<string, Item>", "loot")]
    public void A_field_of_a_dictionarys_values_is_renamed_and_the_entrys_own_keys_are_not(string version, string declaration, string key)
    {
        Unit($"{declaration} loot; [Serializable] public class Item {{ public int value; }}")
            .Write("ProjectSettings/ProjectVersion.txt", $"m_EditorVersion: {version}\n")
            .Objects(Prefab, Behaviour(12, 0, "Unit", $"{key}:\n- key: gold\n  value:\n    value: 3"))
            .Scene(Instance(100, Prefab, (12, $"{key}.Array.data[0].value.value", "4")));
        RoundTrips("field", "Unit.Item.value", "worth", ("value: 3", "worth: 3"), (".value.value", ".value.worth"));
    }

    [Test]
    public void A_member_that_holds_a_type_follows_it_and_a_string_does_not()
    {
        Unit("[Tenon.Serialize] Type kind; [Tenon.Serialize] Dictionary<Type, string> names;").Script("Burn", Burn)
            .Objects(Prefab, Behaviour(12, 0, "Unit", "tenon_kind: System.Collections.Generic.List`1[[Burn, Assembly-CSharp]], mscorlib\n"
                + "tenon_names:\n- key: Burn, Assembly-CSharp\n  value: 'Burn, Assembly-CSharp'"))
            .Scene(Instance(100, Prefab, (12, "tenon_kind", "Burn, Assembly-CSharp")));
        RoundTrips("type", "Burn", "Unit.Ignite", ("[[Burn,", "[[Unit+Ignite,"), (": Burn,", ": Unit+Ignite,"));
    }

    [Test]
    public void Fix_writes_former_names_of_extended_and_plain_members_and_of_types()
    {
        Unit("[Tenon.Serialize, Tenon.FormerName(\"loot\")] HashSet<int> drops; [Tenon.FormerName(\"hp\")] public int health;")
            .Script("Fx", "namespace Fx { [Serializable, Tenon.FormerName(\"Chill\")] class Freeze {"
                + "[Tenon.FormerName(\"cold\")] public int frost; } }")
            .Scene(Behaviour(12, 10, "Unit", "tenon_loot: 01000000\nhp: 3\n" + Registry("Chill, Fx") + "      cold: 1"));
        Assert.That(Project.Check().Findings.Single(found => found.Rule == "stale-field").Message, Does.EndWith("run: tenon fix"));
        var run = Replaces(["fix"], ("tenon_loot", "tenon_drops"), ("hp:", "health:"), ("Chill", "Freeze"), ("cold", "frost"));
        Assert.That(run.Out, Does.Contain("[FormerName(\"loot\")] on Unit.drops\n")
            .And.Contain("[FormerName(\"Chill\")] on Fx.Freeze: save files may still need it"));
        Project.Check().IsClean();
    }

    [Test]
    public void A_field_inside_a_stable_reference_is_renamed_and_its_class_needs_no_change()
    {
        Unit("public Tenon.StableReference<Burn> onHit;").Script("Burn", Burn)
            .Objects(Prefab, Behaviour(12, 0, "Unit", Stored + Registry("Id_burn, Tenon.Stable") + Data))
            .Scene(Instance(100, Prefab, (12, "managedReferences[1].value.heat", "4")));
        RoundTrips("field", "Burn.heat", "warmth", ("heat", "warmth"));
        Replaces(["rename", "type", "Burn", "Ignite"]);
    }

    [Test]
    public void A_stable_reference_is_repaired_from_its_id_after_a_move_and_moves_on_to_a_host()
    {
        Unit("public Tenon.StableReference<Burn> onHit;").Script("Fx/Burn", Burn)
            .Add("Assets/Fx/Fx.asmdef", """{ "name": "Fx", "references": ["Tenon.Core", "Tenon.Unity"] }""")
            .Objects(Prefab, Behaviour(12, 0, "Unit", Stored + Registry("Id_burn, Tenon.Stable") + Data));
        Project.Check().Only("missing-type", "error", "The id 'burn'", "Burn is now in Fx", "run: tenon fix");
        Project.Scene(Instance(100, Prefab, (12, "managedReferences[2]", "Assembly-CSharp Tenon.Stable.Id_burn")));
        Replaces(["fix"], ("asm: Assembly-CSharp", "asm: Fx"), ("value: Assembly-CSharp", "value: Fx"));
        Project.Check().IsClean();

        Project.Add("Assets/Host/Host.asmdef", """{ "name": "Host", "references": ["Fx", "Tenon.Core", "Tenon.Unity"] }""")
            .Script("Host/Mark", "[assembly: Tenon.StableReferenceHost]");
        Replaces(["fix"], ("asm: Fx", "asm: Host"), ("value: Fx", "value: Host"));
    }

    [Test]
    public void An_id_that_no_type_has_is_reported_and_kept_until_a_type_claims_it()
    {
        Unit("public Tenon.StableReference<Burn> onHit;").Script("Burn", Burn)
            .Scene(Behaviour(12, 10, "Unit", Stored + Registry("Id_burn_2d1, Tenon.Stable") + Data));
        Project.Check().Only("missing-type", "error", "No serializable type has the id 'burn-1'", "Did you mean 'burn'?");
        Replaces(["fix"]);
        Project.Script("Burn", "[Tenon.FormerName(\"burn-1\")]" + Burn);
        Replaces(["fix"], ("Id_burn_2d1", "Id_burn"));
    }

    private TestProject Unit(string members) =>
        Project.Script("Unit", $"[Tenon.TenonSerializable] public partial class Unit : MonoBehaviour {{ {members} }}");
}
