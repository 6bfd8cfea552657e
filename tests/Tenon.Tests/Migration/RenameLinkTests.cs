using Tenon.Model.Data;
using Tenon.Model.Schema;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Member references whose meaning depends on overrides, overloads, base classes or former names.</summary>
internal sealed class RenameLinkTests : MigrationTest
{
    [SetUp]
    public void Fill() => Project
        .Script("Part", """
            namespace Game
            {
                public partial class Part : MonoBehaviour
                {
                    [SerializeField] float wear; float heat; [SerializeField, Tenon.Observable] int health;
                    public virtual int Level { get; set; } public int Sink { set { } } public ILock bolt;
                    public void Use(Box<int>.Mode mode, in Spring spring) { }
                }
                public class Box<T> { public enum Mode { Shut } }
                public struct Spring { }
                public interface IThing { int Count { get; } } public interface IPart : IThing { } public interface ILock : IPart { }
            }
            """)
        .Script("Door", """
            namespace Game
            {
                public class Door : Part
                {
                    public float speed; public float heat; public float wear => 1; public override int Level => 2;
                    public void Open() { } public void Open(Locks.Key key) { }
                    public T Find<T>() => default;
                }
                public class Locks { public enum Key { Iron } }
                public static class Fx { public static void Shake(this Door door) { } }
            }
            """)
        .Script("Fan", "namespace Game { public class Fan : MonoBehaviour { public float speed; } }")
        .Behaviour("Wiring", """[FormerlySerializedAs("wire")] public Tenon.MemberRef link;""");

    [TestCase("Game.Door.speed")]
    [TestCase("Game.Fan.speed")]
    public void A_path_that_an_instance_shares_with_its_prefab_for_another_class_stops_the_run(string field)
    {
        Wire("speed").Scene(Retargeted());
        Stops(["rename", "field", field, "pace"], "shares that text, stored in " + Prefab);
        Assert.That(Succeeds("refs", "Fan.speed").Out, Does.Contain("Wiring.link  link"));
    }

    [Test]
    public void A_prefabs_path_is_renamed_for_the_instances_that_say_whose_it_is()
    {
        Wire("speed", target: 0).Scene(Instance(100, Prefab, (30, "link.memberTarget", Ref(Prefab, 20))));
        RoundTrips("field", "Game.Door.speed", "pace", ("memberPath: speed", "memberPath: pace"));
        Wire("speed", target: 0, type: "Game.Gone").Scene(Retargeted());
        RoundTrips("field", "Game.Fan.speed", "pace", ("memberPath: speed", "memberPath: pace"));
    }

    [Test]
    public void The_linker_keeps_the_member_of_the_class_that_an_instance_chooses()
    {
        Wire("MaxValue", target: 0).Replace(Prefab, "Game.Door, Assembly-CSharp", "System.TimeSpan, mscorlib")
            .Scene(Instance(100, Prefab, (30, "link.memberClass", "System.DateTime, mscorlib")));
        Assert.That(LinkerList.Of(Project.Open(), new ProjectSchema(), []), Does.Contain("System.TimeSpan").And.Contain("System.DateTime"));
    }

    [Test]
    public void An_override_under_the_former_name_of_the_links_field_is_renamed()
    {
        Wire("heat").Scene(Instance(100, Prefab, (30, "wire.memberPath", "speed")));
        RoundTrips("field", "Game.Door.speed", "pace", ("value: speed", "value: pace"));
    }

    [Test]
    public void A_link_to_an_overload_that_keeps_its_name_is_left()
    {
        Wire("Open()").Scene(Instance(100, Prefab, (30, "link.memberPath", "Open(Game.Locks+Key)")))
            .Replace("Assets/Door.cs", "Open(Locks", "Unlock(Locks");
        Assert.That(Replaces(["rename", "method", "Game.Door.Open", "Unlock"], ("Open(Game", "Unlock(Game")).Out,
            Does.Contain("still reaches Door.Open()"));
        Project.Check().IsClean();
    }

    [TestCase("method", "Game.Part.Level", "Tier", "Level", "Tier")]
    [TestCase("method", "Game.Part.Sink", "Drain", "Sink", "Drain")]
    [TestCase("method", "Game.IThing.Count", "Total", "bolt.Count", "bolt.Total")]
    [TestCase("type", "Game.Box", "Game.Bag", "Use(Game.Box+Mode<int>,Game.Spring&)", "Use(Game.Bag+Mode<int>,Game.Spring&)")]
    [TestCase("type", "Game.Spring", "Game.Coil", "Use(Game.Box+Mode<int>,Game.Spring&)", "Use(Game.Box+Mode<int>,Game.Coil&)")]
    public void Properties_with_one_accessor_and_the_types_of_any_parameter_are_renamed(
        string kind, string from, string to, string path, string renamed)
    {
        Wire(path);
        Replaces(["rename", kind, from, to], ("memberPath: " + path, "memberPath: " + renamed));
    }

    [Test]
    public void The_rename_of_an_observable_field_gives_the_command_for_its_property()
    {
        Wire("Health").Replace("Assets/Part.cs", "int health", "int life");
        Assert.That(Succeeds("rename", "field", "Game.Part.health", "life").Out, Does.Contain("tenon rename method Game.Part.Health Life"));
        Replaces(["rename", "method", "Game.Part.Health", "Life"], ("memberPath: Health", "memberPath: Life"));
    }

    [TestCase("(Game.Fx)Shake()", "Game.Fx")]
    [TestCase("Open(Game.Locks+Key)", "Game.Locks.Key")]
    [TestCase("Find<Game.Box<Game.Spring>[]>()", "Spring")]
    public void Refs_finds_the_types_in_a_path(string path, string type) =>
        Assert.That(Wire(path).Tenon("refs", type).Out, Does.Contain("Wiring.link  link"));

    [Test]
    public void An_interface_has_the_members_of_all_that_it_extends_and_no_others()
    {
        Wire("bolt.Count").Check().IsClean();
        Wire("bolt.Total").Check().Only("missing-member", "error", "ILock has no 'Total'");
    }

    [Test]
    public void A_property_that_hides_the_renamed_field_keeps_its_links()
    {
        Wire("wear");
        Replaces(["rename", "field", "Game.Part.wear", "damage"]);
    }

    [Test]
    public void A_link_follows_its_field_and_not_one_that_the_field_hid()
    {
        Wire("heat").Replace("Assets/Door.cs", "float heat", "float warmth");
        Replaces(["rename", "field", "Game.Door.heat", "warmth"], ("memberPath: heat", "memberPath: warmth"));
        Wire("heat", type: "Game.Part");
        Replaces(["rename", "field", "Game.Door.heat", "warmth"]);
    }

    [Test]
    public void Fix_writes_the_present_names_of_a_member_and_of_its_types_at_once()
    {
        Wire("Open(Game.Locks+Key)")
            .Replace("Assets/Door.cs", "public void Open(Locks", "[Tenon.FormerName(\"Open\")] public void Turn(Bolts")
            .Replace("Assets/Door.cs", "public class Locks", "[MovedFrom(false, null, null, \"Locks\")] public class Bolts");
        Project.Check().IsClean();
        Replaces(["fix"], ("Open(Game.Locks+Key)", "Turn(Game.Bolts+Key)"));
    }

    [Test]
    public void A_field_that_became_a_property_is_found_by_its_former_name()
    {
        Wire("speed").Replace("Assets/Door.cs", "public float speed;",
            "[field: SerializeField, FormerlySerializedAs(\"speed\")] public float Pace { get; set; }").Check().IsClean();
        Replaces(["fix"], ("memberPath: speed", "memberPath: Pace"));
    }

    [Test]
    public void A_type_that_has_left_the_projects_namespace_is_reported()
    {
        Wire("Find<Game.Latch>()").Check().Only("missing-member", "error", "the type Game.Latch is missing");
        Wire("(Game.Effects)Shake()").Check().Only("missing-member", "error", "the class Game.Effects is missing");
        Wire("Find<UnityEngine.Rigidbody>()").Check().IsClean();
        Wire("(Tweens.Shortcuts)Shake()").Check().IsClean(unverified: 1);
    }

    // Unity overrides only what differs, and the path does not.
    private static string Retargeted() =>
        Instance(100, Prefab, (30, "link.memberTarget", Ref(Prefab, 21)), (30, "link.memberClass", "Game.Fan, Assembly-CSharp"));

    private TestProject Wire(string path, long target = 20, string type = "Game.Door") => Project.Objects(Prefab, GameObject(10, "Gate"),
        Behaviour(20, 10, "Door"), Behaviour(21, 10, "Fan"),
        Behaviour(30, 10, "Wiring",
            $"link:\n  memberTarget: {Ref(target)}\n  memberClass: {type}, Assembly-CSharp\n  memberPath: {path}\n"));
}
