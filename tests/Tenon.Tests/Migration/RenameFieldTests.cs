using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Each test runs with the code as it was before the rename, and as it is after.</summary>
[TestFixture("speed")]
[TestFixture("pace")]
internal sealed class RenameFieldTests(string field) : MigrationTest
{
    private static readonly string Door = Ref("Assets/Door.cs");

    [SetUp]
    public void AddScripts() => Project
        .Behaviour("Door", $"[SerializeField] private float {field};")
        .Script("Gate", "public class Gate : Door { }")
        .Behaviour("Car", "public float speed;")
        .Script("Motor", $"[Serializable] public class Motor {{ public float {field}; }} [Serializable] public class Turbo : Motor {{ }}"
            + "[Serializable] public struct Wheel { public float speed; } [Serializable] public class Box<T> { public T item; }")
        .Behaviour("Ship",
            "public List<Motor> motors; public Box<Turbo> spare; public Wheel wheel; [SerializeReference] public object part;");

    [Test]
    public void The_class_and_its_heirs_are_rewritten_and_a_field_of_the_same_name_elsewhere_is_not()
    {
        Project.Scene(Behaviour(12, 10, "Door", "speed: 1"), Behaviour(13, 10, "Gate", "speed: 2"), Behaviour(14, 10, "Car", "speed: 3"));
        RoundTrips("field", "Door.speed", "pace", ("speed: 1", "pace: 1"), ("speed: 2", "pace: 2"));
        Assert.That(RoundTrips("field", "Gate.speed", "pace", ("speed: 1", "pace: 1"), ("speed: 2", "pace: 2")).Out,
            Does.Contain("declared in Door"));
    }

    [Test]
    public void Nested_values_both_registries_and_overrides_through_variants_are_rewritten()
    {
        const long Seen = 100 ^ 12;
        Project.Objects(Prefab, GameObject(10, "Thing"), Behaviour(12, 10, "Ship",
                "motors:\n- speed: 1\n- speed: 1\nspare:\n  item:\n    speed: 1\nwheel:\n  speed: 9\npart:\n  rid: 1\n"
                + Registry("Turbo") + "      speed: 1"))
            .Objects("Assets/Old.asset", Behaviour(1, 0, "Ship",
                $"part:\n  id: 0\nreferences:\n  version: 1\n  00000000:\n    type: {StoredType("Motor")}\n    data:\n      speed: 1"))
            .Objects("Assets/Variant.prefab", Instance(100, Prefab,
                (12, "managedReferences[5]", "Assembly-CSharp Motor"), (12, "managedReferences[6]", "Assembly-CSharp Wheel")))
            .Scene(Instance(200, "Assets/Variant.prefab", (Seen, "motors.Array.data[1].speed", "4"), (Seen, "wheel.speed", "4"),
                (Seen, "'managedReferences[1].speed'", "4"), (Seen, "managedReferences[5].speed", "4"),
                (Seen, "managedReferences[6].speed", "4"), (Seen, "part.speed", "4")));
        RoundTrips("field", "Motor.speed", "pace",
            ("speed: 1", "pace: 1"), ("[1].speed", "[1].pace"), ("[5].speed", "[5].pace"), ("part.speed", "part.pace"));
    }

    [Test]
    public void A_field_inside_itself_is_rewritten_at_every_depth()
    {
        Project.Script("Node", $"[Serializable] public class Node {{ public List<Node> {field}; }}").Behaviour("Tree", "public Node root;")
            .Objects(Prefab, Behaviour(12, 0, "Tree", "root:\n  speed:\n  - speed:\n    - speed: []"))
            .Scene(Instance(100, Prefab, (12, "root.speed.Array.data[0].speed.Array.size", "2")));
        RoundTrips("field", "Node.speed", "pace", ("speed", "pace"));
    }

    [Test]
    public void Overrides_of_a_removed_component_presets_and_meta_files_are_rewritten()
    {
        Project.Objects(Prefab, GameObject(10, "Thing"), Behaviour(12, 10, "Door"))
            .Scene(Instance(100, Prefab, 0, $"m_RemovedComponents:\n- {Ref(Prefab, 12)}", (12, "speed", "4")))
            .Objects("Assets/Door.preset", Preset(Door, ("speed", "4")) + "  m_ExcludedProperties:\n  - speed\n")
            .Write("Assets/Gate.cs.meta",
                $"guid: {Guid("Assets/Gate.cs")}\nMonoImporter:\n  defaultReferences:\n  - speed: {Ref(Prefab, 10)}\n")
            .Write("Assets/Map.level", "")
            .Write("Assets/Map.level.meta", $"guid: {Guid("Map")}\nScriptedImporter:\n  script: {Door}\n  speed: 1\n");
        RoundTrips("field", "Door.speed", "pace", ("speed", "pace"));
    }

    [Test]
    public void Animation_curves_and_their_hashes_are_rewritten()
    {
        var (ship, car) = (Ref("Assets/Ship.cs"), Ref("Assets/Car.cs"));
        Project.Objects("Assets/Open.anim", Clip(("speed", 114, Ref("Assets/Gate.cs")), ("managedReferences[1].speed", 114, ship)))
            .Objects("Assets/Drive.anim", Clip(("speed", 114, car), ("speed", 95, Null)))
            .Scene(Behaviour(12, 10, "Ship", Registry("Turbo")));
        var untouched = Project.Read("Assets/Drive.anim");
        Succeeds("rename", "field", "Door.speed", "pace");
        Succeeds("rename", "field", "Motor.speed", "pace");
        Assert.That(Project.Read("Assets/Open.anim"),
            Is.EqualTo(Header + Clip(("pace", 114, Ref("Assets/Gate.cs")), ("managedReferences[1].pace", 114, ship))));
        Assert.That(Project.Read("Assets/Drive.anim"), Is.EqualTo(untouched));

        // As Unity stored it for a curve of a public project.
        Assert.That(Hash("m_AnchoredPosition.x"), Is.EqualTo(1460864421));
    }

    [Test]
    public void An_auto_property_goes_by_its_own_name()
    {
        Project.Behaviour("Lift", $"[field: SerializeField] public float {field} {{ get; set; }}")
            .Objects(Prefab, Behaviour(12, 0, "Lift", "<speed>k__BackingField: 1"))
            .Scene(Instance(100, Prefab, (12, "<speed>k__BackingField", "2")));
        RoundTrips("field", "Lift.speed", "pace", ("<speed>", "<pace>"));
    }

    [Test]
    public void Both_names_in_one_object_stop_the_run()
    {
        Project.Objects(Prefab, Behaviour(12, 0, "Door", "speed: 1\npace: 2"))
            .Scene(Instance(100, Prefab, (12, "speed", "3"), (12, "pace", "4")))
            .Objects("Assets/Open.anim", Clip(("speed", 114, Door), ("pace", 114, Door)));
        Stops(["rename", "field", "Door.speed", "pace", "--merge"], $"{Prefab}:{Project.LineOf(Prefab, "speed")}: Both 'speed' and 'pace'",
            $"{Main}:{Project.LineOf(Main, "speed")}: Both", "animates both");
    }

    [Test]
    public void Data_under_the_new_name_elsewhere_is_a_collision_only_while_the_code_has_the_old_one()
    {
        Project.Objects(Prefab, Behaviour(12, 0, "Door", "speed: 1")).Scene(Instance(100, Prefab, (12, "pace", "4")));
        if (field == "speed")
            Stops(["rename", "field", "Door.speed", "pace"], "'pace' is already stored here");
        else
            Assert.That(Replaces(["rename", "field", "Door.speed", "pace"], ("speed", "pace")).Out, Does.Contain("was already stored"));
    }

    [Test]
    public void What_cannot_be_told_is_left_and_pointed_out()
    {
        Project.Scene(Behaviour(12, 10, "Gone", "speed: 1"), Behaviour(13, 10, "Ship", "engine:\n  speed: 1"),
            Instance(100, "Assets/Gone.prefab", (12, "speed", "3")));
        Assert.That(Replaces(["rename", "field", "Motor.speed", "pace"]).Out,
            Does.Contain("its script is missing").And.Contain("under 'engine', which Ship does not read")
                .And.Contain("its prefab is missing"));
    }

    [Test]
    public void The_engines_own_values_of_the_same_name_are_passed_over_without_a_note()
    {
        Project.Behaviour("Cell", "public int x; public Vector3 at;")
            .Objects(Prefab, GameObject(10, "Thing"), Behaviour(12, 10, "Cell", "x: 1\nat: {x: 2, y: 0, z: 0}"))
            .Scene(Instance(100, Prefab, (11, "m_LocalPosition.x", "3"), (12, "at.x", "3")));
        Assert.That(RoundTrips("field", "Cell.x", "column", ("x: 1\n", "column: 1\n")).Out, Does.Not.Contain(Main));
    }

    [Test]
    public void A_broken_prefab_or_script_that_would_tell_stops_the_run()
    {
        Project.Add(Prefab, Header + "<<<<<<< ours\n=======\n>>>>>>> theirs\n").Scene(Instance(100, Prefab, (12, "speed", "3")));
        Stops(["rename", "field", "Door.speed", "pace"], $"{Prefab} cannot be read");
        Project.Add("Assets/Hatch.cs", "<<<<<<< ours\n=======\nclass Hatch : Door { }\n>>>>>>> theirs\n")
            .Scene(Behaviour(12, 10, "Hatch", "speed: 1"));
        Stops(["rename", "field", "Door.speed", "pace"], "Assets/Hatch.cs has a merge conflict");
        Project.Behaviour("Car", "<<<<<<< ours\npublic float speed;\n=======\npublic float rate;\n>>>>>>> theirs");
        Stops(["rename", "field", "Car.speed", "pace"], "Assets/Car.cs:4", "merge conflict");
    }

    [Test]
    public void A_name_in_another_script_is_quoted_as_Unity_does()
    {
        Project.Scene(Behaviour(12, 10, "Car", "speed: 3"));
        RoundTrips("field", "Car.speed", "速度", ("speed", "\"\\u901F\\u5EA6\""));
    }

    [Test]
    public void A_field_under_an_unknown_symbol_asks_for_the_symbol()
    {
        Project.Behaviour("Car", $"#if STEAM\npublic float {field};\n#endif");
        Stops(["rename", "field", "Car.speed", "pace"], "under an #if", "defines");
    }

    [TestCase("speed", "x", "with the name of its class")]
    [TestCase("Dor.speed", "x", "Did you mean 'Door'?")]
    [TestCase("Car.sped", "x", "Did you mean 'speed'?")]
    [TestCase("Car.speed", "Ship.speed", "the new name alone")]
    [TestCase("Car.speed", "a: b", "not the name of a field")]
    [TestCase("Car.speed", "m_Name", "Unity's own")]
    [TestCase("Ship.wheel", "spare", "has both")]
    public void A_wrong_name_is_refused(string from, string to, string reason) => Stops(["rename", "field", from, to], reason);
}
