using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class StoredFieldTests : ProjectTest
{
    private const string Prefab = "Assets/Unit.prefab";

    [SetUp]
    public void AddAUnit() => Project.Script("Unit", """
        public class Being : MonoBehaviour { [SerializeField] int age; }
        [Serializable] public class Burn { public int heat; }
        [Serializable] public struct Row { public int weight; [SerializeReference] public object effect; }
        [Serializable] public struct Numbered { public int id; }
        public class Unit : Being
        {
            [FormerlySerializedAs("hp")] public int health;
            [field: SerializeField] public int Speed { get; set; }
            int hidden;
            public List<Row> rows;
            public Numbered[] numbers;
            public Vector3 place;
            [SerializeReference] public List<object> effects;
            [SerializeReference] public object favourite;
        }
        """);

    [Test]
    public void Values_that_Unity_loads_are_not_stale() =>
        Store("age: 1\nhp: 2\n<Speed>k__BackingField: 3\nplace: {x: 0, y: 0, z: 0}\nrows:\n- weight: 1").IsClean();

    [TestCase("helth: 1", "Did you mean 'health'?")]
    [TestCase("hidden: 1", "no [SerializeField]")]
    [TestCase("rows:\n- wieght: 1\n- wieght: 2", "Row has no such field")]
    [TestCase("references:\n  version: 2\n  RefIds:\n  - rid: 1\n    type: {class: Burn, ns: , asm: Assembly-CSharp}\n    data:\n      haet: 1", "Did you mean 'heat'?")]
    public void A_value_that_no_field_reads_is_one_note(string fields, string words) => Store(fields).Only("stale-field", "info", words);

    [Test]
    public void So_is_an_override() => Project.Objects(Prefab, GameObject(1, "Unit"), Behaviour(3, 1, "Unit"))
        .Scene(Instance(50, Prefab, (3, "rows.Array.data[0].wieght", "1"), (3, "place.x", "1"), (3, "m_Enabled", "0")))
        .Check().Only("stale-field", "info", "wieght");

    [Test]
    public void An_unknown_base_class_may_have_the_field()
    {
        Project.Script("Unit", "public class Unit : NetworkBehaviour { }");
        Store("a: 1\nb: 2").IsClean(unverified: 1);
    }

    [TestCase("effects:\n- rid: 1\n- rid: 2\n- rid: 1\n", "effects[2] is the same instance as effects[0]")]
    [TestCase("rows:\n- effect:\n    rid: 1\n- effect:\n    rid: 1\n", "rows[1].effect")]
    public void Rows_that_are_one_instance_get_a_warning(string fields, string words) =>
        Store(fields + Registry("Burn", "Burn")).Only("shared-reference", "warning", words);

    [TestCase("effects:\n- rid: -2\n- rid: -2\n")]
    [TestCase("effects:\n- rid: 1\nfavourite:\n  rid: 1\n")]
    [TestCase("effects:\n- rid: 1\nrows:\n- effect:\n    rid: 1\n- effect:\n    rid: 1\n")]
    public void Nulls_and_graphs_do_not(string fields) => Store(fields + Registry("Burn")).IsClean();

    [TestCase("effects", 1)]
    [TestCase("numbers", 0)]
    public void In_the_old_layout_only_a_managed_field_counts(string field, int findings) => Assert.That(
        Store($"{field}:\n- id: 0\n- id: 0\nreferences:\n  version: 1\n  00000000:\n    type: {StoredType("Burn")}").Findings,
        Has.Length.EqualTo(findings));

    [Test]
    public void An_override_can_make_rows_one_instance() => Project
        .Objects(Prefab, GameObject(1, "Unit"), Behaviour(3, 1, "Unit", "effects:\n- rid: 1\n" + Registry("Burn")))
        .Scene(Instance(50, Prefab, (3, "effects.Array.size", "2"), (3, "effects.Array.data[1]", "1")))
        .Check().Only("shared-reference", "warning", "effects[1]");

    private Report Store(string fields) => Project.Scene(Behaviour(30, 10, "Unit", fields)).Check();
}
