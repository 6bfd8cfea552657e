using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

internal sealed class FixTests : MigrationTest
{
    private const string Moved = "[MovedFrom(false, \"Game\", null, \"Burn\")]";

    [SetUp]
    public void AddHost() => Project.Behaviour("Host", "[SerializeReference] public object effect;");

    [Test]
    public void With_MovedFrom_the_check_passes_and_after_fix_it_passes_without()
    {
        Project.Script("Effects",
            $"namespace Fx {{ {Moved} [Serializable] class Ignite {{ [FormerlySerializedAs(\"heat\")] public int warmth; }} }}")
            .Objects(Prefab, Behaviour(12, 0, "Host", Registry("Burn, Game") + "      heat: 2"))
            .Scene(Instance(100, Prefab, (12, "managedReferences[7]", "Assembly-CSharp Game.Burn"),
                (12, "managedReferences[7].heat", "3")));
        Project.Check().IsClean();
        var run = Replaces(["fix"], ("Burn, ns: Game", "Ignite, ns: Fx"), ("Game.Burn", "Fx.Ignite"), ("heat", "warmth"));
        Assert.That(run.Out,
            Does.Contain("no longer need these").And.Contain("[MovedFrom(\"Game.Burn\")] on Fx.Ignite\n").And.Not.Contain("Keep"));
        Project.Script("Effects", "namespace Fx { [Serializable] class Ignite { public int warmth; } }").Check().IsClean();
        Assert.That(Replaces(["fix"]).Out, Is.EqualTo("No file needs a change.\n"));
    }

    [Test]
    public void Generic_arguments_and_nested_types_which_Unity_does_not_migrate_are_repaired()
    {
        Project.Script("Effects", $"namespace Fx {{ {Moved} class Ignite {{ class Tick {{ }} }} class Box<T> {{ }} }}")
            .Scene(Behaviour(12, 10, "Host",
            Registry("{class: 'Box`1[[Game.Burn, Assembly-CSharp]]', ns: Fx, asm: Assembly-CSharp}", "Burn/Tick, Game")));
        Replaces(["fix"], ("Game.Burn", "Fx.Ignite"), ("Burn/Tick, ns: Game", "Ignite/Tick, ns: Fx"));
        Project.Check().IsClean();
    }

    [Test]
    public void Every_former_name_of_a_field_is_written_and_data_that_cannot_be_read_is_reported_and_kept()
    {
        Project.Behaviour("Door", "[FormerlySerializedAs(\"a\"), FormerlySerializedAs(\"b\")] public int speed;"
                + "[FormerlySerializedAs(\"old\")] public Door next; public int old2; [FormerlySerializedAs(\"old2\")] public int other;")
            .Scene(Behaviour(12, 10, "Door", "a: 1\nold2: 5\nunknown: 6"), Behaviour(13, 10, "Door", "b: 2"),
                Behaviour(14, 10, "Gone", "old: 3"));
        var run = Replaces(["fix"], (" a: 1", " speed: 1"), (" b: 2", " speed: 2"));
        Assert.That(run.Out,
            Does.Contain($"Keep these:\n  [FormerlySerializedAs(\"old\")] on Door.next: {Main}:{Project.LineOf(Main, "old: 3")}"));

        Project.Add(Prefab, Header + Behaviour(12, 0, "Door", "a: 'open"));
        Stops(["fix"], $"{Prefab}:", "no closing quote");
    }

    [Test]
    public void Two_names_of_one_field_in_one_object_stop_the_run_and_a_skipped_file_keeps_the_attribute()
    {
        Project.Behaviour("Door", "[FormerlySerializedAs(\"a\"), FormerlySerializedAs(\"b\")] public int speed;")
            .Scene(Behaviour(12, 10, "Door", "a: 1\nb: 2")).Objects(Prefab, Behaviour(12, 0, "Door", "a: 3"));
        Stops(["fix"], "one would be lost", "--skip");
        Assert.That(Replaces(["fix", "--skip", "Main.unity"], ("a: 3", "speed: 3")).Out,
            Does.Contain("Keep these:\n  [FormerlySerializedAs(\"a\")] on Door.speed").And.Not.Contain("no longer need"));
    }

    [Test]
    public void An_old_override_that_Unity_has_repeated_under_the_new_name_is_no_collision()
    {
        Project.Behaviour("Door", "[FormerlySerializedAs(\"a\")] public int speed;").Objects(Prefab, Behaviour(12, 0, "Door", "a: 3"))
            .Scene(Instance(100, Prefab, (12, "a", "1"), (12, "speed", "2")));
        Stops(["fix"], "one would be lost");
        Assert.That(Succeeds("fix", "--prefer-new", "--dry-run").Out, Does.Contain(Prefab).And.Not.Contain(Main));
        Project.Replace(Main, "value: 2", "value: 1");
        Assert.That(Replaces(["fix"], ("a: 3", "speed: 3")).Out, Does.Not.Contain("Keep"));
    }

    [Test]
    public void A_former_name_that_two_types_claim_stops_the_run()
    {
        Project.Script("Effects", $"{Moved} class A {{ }} {Moved} class B {{ }}").Scene(Behaviour(12, 10, "Host", Registry("Burn, Game")));
        Stops(["fix"], "former name of A and of B");
    }
}
