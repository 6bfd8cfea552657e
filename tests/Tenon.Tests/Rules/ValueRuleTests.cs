using Tenon.Tests.Storage;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class ValueRuleTests : ProjectTest
{
    private const string Prefab = "Assets/Unit.prefab", Variant = "Assets/Variant.prefab";

    [Test]
    public void A_required_field_is_reported_where_it_is_stored_with_no_package_on_disk()
    {
        Unit("[Required] public GameObject prefab;").WithAbsentPackage().Scene(Behaviour(20, 10, "Unit", "prefab: " + Null));
        var found = Project.Check().Only("required", "error", "Unit.prefab is required.");
        Assert.That((found.Line, found.Object), Is.EqualTo((Project.LineOf("Assets/Main.unity", "prefab:"), "Root")));
    }

    [TestCase("[Required] public GameObject added;", "", 1, 0)]
    [TestCase("[Required] public string added;", "", 1, 0)]
    [TestCase("[Required] public string added = \"x\";", "", 0, 0)]
    [TestCase("[Required] public string added = Environment.UserName;", "", 0, 1)]
    [TestCase("[MinValue(1)] public int added = 2 - 2;", "", 1, 0)]
    [TestCase("[Required, FormerlySerializedAs(\"old\")] public string name2;", "old: x", 0, 0)]
    [TestCase("[Required] public Absent.Sprite icon;", "icon: {fileID: 0}", 1, 0)]
    [TestCase("[Required, PerItem] public Transform[] spots;", "spots:\n- {fileID: 11}\n- {fileID: 0}", 1, 0)]
    [TestCase("public bool on; [Required, ShowIf(nameof(on))] public string text;", "on: 0\ntext: ", 0, 0)]
    [TestCase("public bool on; bool Off => !on; [Required, HideIf(nameof(Off))] public string text;", "on: 1\ntext: ", 1, 0)]
    [TestCase("enum K { A, B } [SerializeField] K k; [Required, ShowIf(nameof(k), K.B)] public string text;", "k: 1\ntext: ", 1, 0)]
    [TestCase("[Required, ShowIf(\"Application.isEditor\")] public string text;", "text: ", 0, 1)]
    [TestCase("[Required, ShowIf(\"!enabled\")] public string text;", "text: ", 0, 0)]
    [TestCase("[Required, HideInInspector] public string text;", "text: ", 1, 0)]
    [TestCase("[Slider(0, 0.3f)] public float part;", "part: 0.30000001", 0, 0)]
    [TestCase("[Range(0, 1)] public float part; [Required] public string a = \"a\";", "part: 3", 0, 0)]
    [TestCase("[MaxValue(2)] public int[] counts;", "counts: 0100000003000000ffffffff", 1, 0)]
    [TestCase("[MinMaxSlider(0, 9)] public Vector2 hours;", "hours: {x: 5, y: 2}", 1, 0)]
    [TestCase("[Matches(\"a+\"), TextLength(2), IpAddress] public string code;", "code: abc", 3, 0)]
    [TestCase("[ValidateInput(nameof(IsEven))] public int n; bool IsEven(int v) => v % 2 == 0;", "n: 3", 1, 0)]
    [TestCase("[ValidateInput(nameof(IsEven))] public int n; bool IsEven(int v) { Debug.Log(v); return false; }", "n: 3", 0, 1)]
    [TestCase("class Odd : RuleAttribute { public override string Check(object v, object o) => \"\"; } [Odd] public int n;", "n: 3", 0, 1)]
    [TestCase("[AssetsOnly] public GameObject prefab;", "prefab: {fileID: 10}", 1, 0)]
    [TestCase("[MethodName] public string call; void Run() { }", "call: Run", 0, 0)]
    [TestCase("[ParallelTable(\"T\")] public float[] a; [ParallelTable(\"T\")] public string[] b;", "a:\n- 1\nb: []", 1, 0)]
    [TestCase("[Serialize] public Guid id;", "tenon_id: 12-34", 1, 0)]
    public void Only_what_is_proven_is_an_error(string members, string stored, int errors, int unverified)
    {
        var report = Unit(members).Scene(Behaviour(20, 10, "Unit", stored)).Check();
        Assert.That((report.Findings.Length, report.Unverified), Is.EqualTo((errors, unverified)), report.ToString());
        Assert.That(report.Findings.Select(found => found.Severity), Is.All.EqualTo("error"));
    }

    [Test]
    public void Values_are_resolved_through_variants_and_instances()
    {
        Unit("public int most = 5; [MaxValue(nameof(most))] public int count; [Required(InPrefabs = false)] public Transform home;")
            .Objects(Prefab, GameObject(10, "Unit"), Behaviour(20, 10, "Unit", $"most: 5\ncount: 4\nhome: {Null}"))
            .Objects(Variant, Instance(1, Prefab, (20, "most", "3")))
            .Scene(Instance(100, Variant, (21, "home", Ref(11))), Instance(200, Variant, (21, "most", "9")),
                Instance(300, Prefab, (20, "count", "6"), (20, "home", Ref(11))));
        Assert.That(Project.Check().Findings.Select(found => (found.File, found.Message)), Are.These(
            ("Assets/Main.unity", "Unit.home is required."),
            ("Assets/Main.unity", "Unit.count is 6, above its maximum of 5 (most)."),
            (Variant, "Unit.count is 4, above its maximum of 3 (most).")));
    }

    [Test]
    public void Managed_and_stable_references_are_entered_with_their_overrides()
    {
        Unit("[SerializeReference] public object plain; public StableReference<Burn> stable;",
            "[Serializable, StableId(\"burn\")] public class Burn { [MinValue(1)] public int damage; }")
            .Objects(Prefab, GameObject(10, "Unit"), Behaviour(20, 10, "Unit", "plain:\n  rid: 1\nstable:\n  reference:\n    rid: 2\n"
                + Registry("Burn")
                + "      damage: 1\n  - rid: 2\n    type: {class: Id_burn, ns: Tenon.Stable, asm: Assembly-CSharp}\n    data:\n      value:\n        damage: 0"))
            .Scene(Instance(100, Prefab, (20, "managedReferences[1].damage", "-1")));
        Assert.That(Project.Check().Findings.Select(found => found.Message), Are.These(
            "Unit.plain.damage is -1, below its minimum of 1.", "Unit.stable.damage is 0, below its minimum of 1."));
    }

    [Test]
    public void A_bound_in_another_asset_and_a_name_in_the_settings_are_followed_when_they_change()
    {
        Unit("public Rules rules; [MaxValue(\"rules.most\")] public int count; [Tag] public string foe;")
            .Script("Rules", "public class Rules : ScriptableObject { public int most; }")
            .Objects("Assets/Rules.asset", Behaviour(1, 0, "Rules", "most: 5"))
            .Scene(Behaviour(20, 10, "Unit", $"rules: {Ref("Assets/Rules.asset", 1)}\ncount: 4\nfoe: Enemy"));
        Project.Check().IsClean();
        Project.Replace("Assets/Rules.asset", "most: 5", "most: 3").Replace("ProjectSettings/TagManager.asset", "Enemy", "Enemies");
        Assert.That(Project.Check().Findings.Select(found => found.Message), Are.These(
            "Unit.count is 4, above its maximum of 3 (rules.most).", "Unit.foe is 'Enemy', which is no tag; 'Enemies' is one."));
    }

    [TestCase("Slider(0, 1)] public Dictionary<string, float>", "\n- key: a\n  value: 3", "is 3, above its maximum of 1")]
    [TestCase("MaxValue(1), PerKey] public Dictionary<int, int>", "\n- key: 3\n  value: 5", "is 3, above its maximum of 1")]
    [TestCase("MinValue(1)] public Dictionary<int, List<float>>", "\n- key: 3\n  value:\n  - 0.5", "is 0.5, below its minimum of 1")]
    [TestCase("MinValue(1)] public List<Dictionary<int, int>>", "\n- items:\n  - key: 3\n    value: 0", "is 0, below its minimum of 1")]
    [TestCase("TextLength(2, 3)] public Dictionary<int, string>", "\n- key: 3\n  value: long", "Unit.map[0]")]
    public void A_rule_reaches_the_keys_and_values_of_a_dictionary(string declaration, string rows, string message) =>
        Unit($"[Serialize, {declaration} map;").Scene(Behaviour(20, 10, "Unit", "tenon_map:" + rows)).Check()
            .Only("invalid-value", "error", message);

    [TestCase("Dictionary<string, int>", "\n- key: a\n  value: 1\n- key: b\n  value: 2\n- key: a\n  value: 3",
        "Unit.map[2] repeats the key of row 0")]
    [TestCase("Dictionary<GameObject, int>", "\n- key: {fileID: 10}\n- key: {fileID: 0}", "Unit.map[1] has no key")]
    [TestCase("HashSet<int>", " 050000000600000005000000", "Unit.map[2] repeats the key of row 0")]
    [TestCase("HashSet<decimal>", "\n- 1.5\n- 1.50", "Unit.map[1] repeats")]
    [TestCase("List<HashSet<(int, Vector2Int)>>",
        "\n- items:\n  - item1: 1\n    item2: {x: 1, y: 2}\n  - item1: 1\n    item2: {x: 1, y: 3}\n  - item1: 1\n    item2: {x: 1, y: 2}",
        "Unit.map[0][2] repeats")]
    public void A_row_that_does_not_load_is_flagged(string type, string rows, string message) =>
        Unit($"[Serialize] public {type} map;").Scene(Behaviour(20, 10, "Unit", "tenon_map:" + rows)).Check()
            .Only("duplicate-key", "error", message);

    [Test]
    public void An_override_that_repeats_a_key_of_the_prefab_is_flagged_in_its_own_file()
    {
        Unit("[Serialize] public Dictionary<string, int> map;")
            .Objects(Prefab, GameObject(10, "Unit"), Behaviour(20, 10, "Unit", "tenon_map:\n- key: a\n  value: 1"))
            .Scene(Instance(100, Prefab, (20, "tenon_map.Array.size", "2"), (20, "tenon_map.Array.data[1].key", "a")));
        Assert.That(Project.Check().Only("duplicate-key", "error").Line, Is.EqualTo(Project.LineOf("Assets/Main.unity", "data[1].key")));
    }

    [Test]
    public void A_dictionary_of_Unitys_own_is_checked_and_has_no_second_key()
    {
        using var project = new TestProject("6000.6.0f1").Script("Unit",
            "using Tenon; [TenonSerializable] partial class Unit : MonoBehaviour { [Serialize, SerializeField] Dictionary<int, int> map; }")
            .Scene(Behaviour(20, 10, "Unit", "map:\n- key: 1\n- key: 1\ntenon_map: []"));
        Assert.That(project.Check().Findings.Select(found => found.Rule), Are.These("duplicate-key", "stale-field"));
    }

    [Test]
    public void The_check_knows_every_key_that_the_generated_code_stores()
    {
        var source = File.ReadAllText(Path.Combine(Prerequisites.RepositoryRoot, "tests/Tenon.Tests/Storage/Samples.cs"));
        var stored = UnitySaver.Yaml(ExtendedFieldTests.Filled()).Replace("Tenon.Tests]", "Assembly-CSharp]");
        Project.Script("Samples", source).Scene(Behaviour(20, 10, "Samples", stored)).Check().IsClean();
        Project.Replace("Assets/Main.unity", "hasValue", "hasValu").Check().Findings.Select(found => found.Rule).Distinct().ToList()
            .ForEach(rule => Assert.That(rule, Is.EqualTo("stale-field")));
        Assert.That(Project.Check().Findings, Is.Not.Empty);
    }

    [Test]
    public void Attributes_in_a_DLL_count_too()
    {
        Project.Add("Assets/Game.dll",
            Dlls.Compile("Game",
                "public class Unit : UnityEngine.MonoBehaviour { public enum K { A, B } public K k; [Tenon.Slider(1, 2), Tenon.ShowIf(\"k\", K.B)] public int n; }"))
            .Scene(Behaviour(20, 10, Ref("Assets/Game.dll", Model.Schema.ScriptId.OfCompiledClass("Unit")), "k: 1\nn: 3"));
        Project.Check().Only("invalid-value", "error", "Unit.n is 3");
    }

    [Test]
    public void A_search_for_a_generic_class_finds_its_closed_forms()
    {
        Unit("[SerializeReference] public object a;", "[Serializable] public class Box<T> { }")
            .Scene(Behaviour(20, 10, "Unit",
                "a:\n  rid: 1\n" + Registry("{class: 'Box`1[[System.Int32, mscorlib]]', ns: , asm: Assembly-CSharp}")));
        Assert.That(Project.Tenon("refs", "Box").Out, Does.Contain("Main.unity"));
    }

    [TestCase("Drop, Assembly-CSharp", null)]
    [TestCase("Drop[], Moved", null)]
    [TestCase("Loot, Assembly-CSharp", null)]
    [TestCase("System.Collections.Generic.List`1[[Dropp, Assembly-CSharp]], mscorlib", "The stored class Dropp does not exist")]
    public void A_stored_type_is_missing_only_where_loading_would_not_find_it(string name, string message)
    {
        var report = Unit("[Serialize] public Type kind;", "[FormerName(\"Loot\")] public abstract class Drop { }")
            .Scene(Behaviour(20, 10, "Unit", $"tenon_kind: '{name}'")).Check();
        if (message == null)
            report.IsClean();
        else
            report.Only("missing-type", "error", message);
    }

    [TestCase("Unit.kind", "1 use")]
    [TestCase("Burn", "2 uses")]
    public void A_search_finds_extended_members_and_classes_behind_their_ids(string query, string count)
    {
        Unit("[Serialize] public Type kind; public StableReference<Burn> stable;",
            "[Serializable, StableId(\"burn\")] public class Burn { }")
            .Scene(Behaviour(20, 10, "Unit",
                "tenon_kind: Burn, Assembly-CSharp\nstable:\n  reference:\n    rid: 1\n" + Registry("Id_burn, Tenon.Stable")));
        Assert.That(Project.Tenon("refs", query).Out, Does.Contain($"{count} of {query}"));
    }

    private TestProject Unit(string members, string others = "") =>
        Project.Script("Unit", $"using Tenon;\n[TenonSerializable] public partial class Unit : MonoBehaviour {{ {members} }}\n{others}");
}
