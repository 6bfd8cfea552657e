using Tenon.Model.Inspection;
using UnityEngine;

namespace Tenon.Tests.Inspection;

internal sealed partial class ObservableTests
{
    private List<string> _heard;
    private Unit _unit;

    [SetUp]
    public void Listen()
    {
        (_heard, _unit) = ([], new Unit());
        _unit.HealthChanged += Note;
    }

    [Test]
    public void Setting_allocates_nothing()
    {
        var (unit, sum) = (new Unit(), 0);
        unit.HealthChanged += (value, previous) => sum += value - previous;
        unit.Health = 0;
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 1; i <= 1000; i++)
            unit.Health = i;
        Assert.That((GC.GetAllocatedBytesForCurrentThread() - before, sum), Is.EqualTo((0L, 990)));
    }

    [Test]
    public void Loading_and_copying_fire_nothing_and_the_next_edit_starts_from_the_loaded_value()
    {
        var inspector = new Inspector(_unit);
        _unit.Reset();
        Assert.That(inspector.Messages, Is.Empty);
        var stats = new Stats { Level = 2 };
        stats.LevelChanged += Note;
        Serializer.FromBytes<Stats>(Serializer.ToBytes(stats)).Level++;
        Serializer.Clone(stats).Level++;
        Assert.That(_heard, Is.Empty);
        inspector.Leaf("health").Set(10m);
        Assert.That(_heard, Are.These("55>10"));
    }

    [Test]
    public void An_edit_fires_after_its_constraint_in_each_object_that_it_changes()
    {
        var other = new Unit { Health = 100 };
        other.HealthChanged += Note;
        var inspector = new Inspector(_unit, other);
        inspector.Leaf("health").Set(500m);
        inspector.Leaf("health").Set(100m);
        inspector.Leaf("speed").Set(3.0);
        Assert.That(_heard, Are.These("10>100"));
    }

    [Test]
    public void An_edit_that_is_noticed_twice_and_a_change_by_code_each_fire_once()
    {
        var inspector = new Inspector(_unit);
        inspector.Type(_unit.Reset, "health");
        Observations.At(_unit, ["health"], inspector).ForEach(field => Observations.Announce(field, wasEdited: true));
        _unit.Health = 3;
        inspector.Type(() => { }, "health");
        Assert.That(_heard, Are.These("10>55", "55>3"));
    }

    [Test]
    public void Fields_in_lists_nested_classes_and_stored_fields_fire_too()
    {
        _unit.Rows[1].LevelChanged += Note;
        _unit.RowsChanged += (value, previous) => _heard.Add($"rows {ReferenceEquals(value, previous)}");
        _unit.GoldChanged += Note;
        var inspector = new Inspector(_unit);
        inspector.Leaf("rows.Array.data[1].level").Set(4m);
        inspector.Leaf("tenon_gold").Set("2.5");
        Assert.That(_heard, Are.These("0>4", "rows True", "0>2.5"));
    }

    [TestCase("health", "health")]
    [TestCase("rows.Array.data[1].level", "rows.Array.data[1].level rows")]
    [TestCase("rows.Array.size", "rows")]
    [TestCase("managedReferences[7].level", "managed.level")]
    [TestCase("m_Name", "")]
    public void Unitys_path_of_an_edit_leads_to_its_fields(string path, string fields) =>
        Assert.That(string.Join(" ", Observations.At(_unit, [path], new Inspector(_unit)).Select(field => field.Path)), Is.EqualTo(fields));

    [Test]
    public void A_check_knows_the_generated_setter_and_getter()
    {
        using var project = new TestProject();
        project.Behaviour("Lever", "public UnityEvent<float> moved;").Script("Door", """
            using Tenon;
            public partial class Door : MonoBehaviour
            {
                [Observable, SerializeField] float m_Angle;
                [Observable(Name = "Shut"), SerializeField] bool closed;
                [ShowIf("Angle > 1"), Required] public GameObject hinge;
            }
            """).Scene(Yml.Behaviour(20, 10, "Door", "m_Angle: 2\nhinge: {fileID: 0}"), Yml.Behaviour(21, 10, "Lever",
            Yml.Event("moved", Yml.Call(20, "set_Angle", mode: 0), Yml.Call(20, "set_Shut", mode: 6),
                Yml.Call(20, "set_Closed", mode: 6))));
        var findings = project.Check().Findings;
        Assert.That(findings.Select(found => found.Rule), Is.EquivalentTo(new List<string> { "missing-method", "required" }));
        Assert.That(findings.Single(found => found.Rule == "missing-method").Message, Does.Contain("Closed"));
    }

    private void Note<T>(T value, T previous) => _heard.Add(FormattableString.Invariant($"{previous}>{value}"));

    [TenonSerializable]
    private sealed partial class Unit : MonoBehaviour
    {
        [Observable, SerializeField, MaxValue(100)] private int health = 10;
        [Observable, SerializeField] private float speed;
        [Observable, SerializeField] private List<Stats> rows = [new(), new()];
        [Observable, Serialize] private decimal gold;
        [SerializeReference] private Stats managed = new();

        public void Reset() => health = 55;
    }

    [Serializable]
    private sealed partial class Stats
    {
        [Observable, SerializeField] private int level;
    }
}
