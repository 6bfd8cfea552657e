using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>A scene overrides a field behind prefabs that are damaged, or are nested deeply.</summary>
internal sealed class IncompleteSearchTests : MigrationTest
{
    private const string Variant = "Assets/Variant.prefab";

    private static readonly string[] Rename = ["rename", "field", "Door.speed", "pace"];

    [SetUp]
    public void AddDoor() => Project.Packages("\"com.tenon.toolkit\": \"0.1.0\"")
        .Script("Door", "namespace Game { public class Door : MonoBehaviour { [Tenon.MaxValue(5)] public float speed; } }")
        .Objects(Prefab, GameObject(10, "Door"), Behaviour(20, 10, "Door", "speed: 1"));

    [Test]
    public void A_damaged_prefab_on_the_way_stops_a_write_and_is_counted_by_a_search([Values("twin", "cut", "cycle")] string damage)
    {
        var text = Instance(1024, damage == "cycle" ? Variant : Prefab);
        Project.Objects(Variant, damage == "cut" ? text[..text.IndexOf("  m_SourcePrefab", StringComparison.Ordinal)] : text)
            .Scene(Instance(100, Variant, (1024 ^ 20, "speed", "2")));
        if (damage == "twin")
            Project.Objects("Assets/Twin.prefab", GameObject(10, "Twin")).Write("Assets/Twin.prefab.meta", Project.Read(Variant + ".meta"));
        AssertGivesUp();
    }

    [Test]
    public void Nesting_past_the_limit_stops_a_write_and_is_counted_by_a_search()
    {
        Nest(70);
        AssertGivesUp();
        Stops(Rename, "nested more than 64 deep");
    }

    [Test]
    public void Within_the_limit_a_value_is_checked_and_renamed_by_the_short_name_of_its_class()
    {
        Nest(60);
        Assert.That(Project.Check().Only("invalid-value", "error", "above its maximum").File, Is.EqualTo(Main));
        Replaces(Rename, ("speed", "pace"));
    }

    [Test]
    public void An_override_that_has_lost_its_path_does_not_crash_a_check()
    {
        Project.Scene(Instance(100, Prefab, (20, "speed", "2")).Replace("propertyPath", "propertyPat"));
        Assert.That(Project.Check().Findings.Select(found => found.Rule), Does.Not.Contain("stale-field"));
    }

    private void Nest(int depth)
    {
        var (source, id) = (Prefab, 20L);
        for (var level = 1; level <= depth; level++)
        {
            Project.Objects($"Assets/Level{level}.prefab", Instance(level * 1024, source));
            (source, id) = ($"Assets/Level{level}.prefab", id ^ (level * 1024));
        }

        Project.Scene(Instance(100, source, (id, "speed", "9")));
    }

    private void AssertGivesUp()
    {
        Stops(Rename, Main);
        Stops(["set", "Door", "speed=1"], Main);
        Assert.That(Project.Check().Unverified, Is.Positive);
        foreach (var command in new[] { "refs Door.speed", "get Door speed" })
        {
            Assert.That(Project.Tenon([.. command.Split(' '), "--format", "json"]).Json.GetProperty("unverified").GetInt32(),
                Is.Positive, command);
        }
    }
}
