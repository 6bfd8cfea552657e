using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Which file is which, and which may be written.</summary>
internal sealed class FileIdentityTests : MigrationTest
{
    [Test]
    public void The_cache_notices_a_file_that_is_moved_over_another_of_the_same_size_and_time()
    {
        Project.Behaviour("Door", "public float speed;").Behaviour("Gate", "public float speed;")
            .Objects("Assets/A.prefab", GameObject(10, "A"), Behaviour(20, 10, "Door", "speed: 1"))
            .Objects("Assets/B.prefab", GameObject(10, "B"), Behaviour(20, 10, "Gate", "speed: 1"));
        var (door, gate) = (Project.PathOf("Assets/Door.cs.meta"), Project.PathOf("Assets/Gate.cs.meta"));
        File.SetLastWriteTimeUtc(gate, File.GetLastWriteTimeUtc(door));
        Project.Check().IsClean();

        File.Move(door, door + "~");
        File.Move(gate, door);
        File.Move(door + "~", gate);
        Assert.That(Project.Tenon("refs", "Door").Out, Does.Contain("B.prefab").And.Not.Contain("A.prefab"));
        Assert.That(Succeeds("rename", "field", "Door.speed", "pace").Out, Does.Contain("B.prefab").And.Not.Contain("A.prefab"));
    }

    [Test]
    public void Generating_does_not_overwrite_a_read_only_file()
    {
        Succeeds("generate");
        var tags = new FileInfo(Directory.EnumerateFiles(Project.Root, "Tags*.cs", SearchOption.AllDirectories)
            .Single())
        { IsReadOnly = true };
        Project.Replace("ProjectSettings/TagManager.asset", "Enemy", "Foe");
        var run = Project.Tenon("generate");
        tags.IsReadOnly = false;
        Assert.That((run.ExitCode, File.ReadAllText(tags.FullName).Contains("Foe")), Is.EqualTo((2, false)));
        Assert.That(run.Error, Does.Contain("read-only"));
    }

    [Test]
    public void Many_files_are_committed_together()
    {
        Project.Script("Card", "public class Card : ScriptableObject { public int cost; }");
        for (var i = 0; i < 600; i++)
            Project.Objects($"Assets/Card{i}.asset", Behaviour(11400000, 0, "Card", "cost: 1"));
        Replaces(["set", "Card", "cost+=1"], ("cost: 1", "cost: 2"));
    }
}
