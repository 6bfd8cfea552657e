using Tenon.Tests.Generation;
using Tenon.Tests.Migration;
using static Tenon.Tests.Aliasing.AliasYml;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Aliasing;

internal sealed class AliasRenameTests : MigrationTest
{
    [SetUp]
    public void Fill() => Project.WithTenon().Objects(Camp, GameObject(10, "Camp"), Table(20, "", "Pikemen", "Cook"),
        Table(21, "Plot", "Pikemen"), Behaviour(30, 10, "Quest", "target:\n  alias: Pikemen\nperson:\n  alias: 'Pikemen'"));

    [Test]
    public void Tables_fields_and_overrides_are_renamed_and_other_text_stays()
    {
        Project.Scene(Entity(31, "", "Pikemen"), Trigger(32, "Pikemen"),
            Instance(40, Camp, (20, "aliases.Array.data[5].name", "Pikemen"), (30, "target.alias", "Pikemen")));
        var before = Files();
        Replaces(["rename", "alias", "pikemen", "Spear Men"], (": Pikemen", ": Spear Men"));
        Succeeds("rename", "alias", "Spear Men", "Pikemen");
        AssertSame(Files(), before);
        Replaces(["rename", "alias", "Pikemen", "PikeMen"], (": Pikemen", ": PikeMen"));
    }

    [Test]
    public void Fields_follow_a_table_that_was_renamed_by_hand()
    {
        Project.Replace(Camp, "name: Pikemen", "name: Pikemen2");
        Project.Check().Only("unknown-alias", "error", "tenon rename alias Pikemen Pikemen2");
        Replaces(["rename", "alias", "Pikemen", "Pikemen2"], ("alias: Pikemen", "alias: Pikemen2"));
    }

    [Test]
    public void A_rename_that_is_unknown_or_would_collide_changes_nothing()
    {
        var before = Files();
        Project.Tenon("rename", "alias", "Pikmen", "Foes").IsRefusal("Did you mean 'Pikemen'?");
        Project.Tenon("rename", "alias", "Pikemen", "cook").IsRefusal("would collide");
        Project.Tenon("rename", "alias", "Pikemen", " Foes").IsRefusal("start or end with a space");
        AssertSame(Files(), before);
        Assert.That(Succeeds("rename", "alias", "Pikemen", "Cook", "--merge").Out, Does.Contain("has 'Cook' twice"));
    }

    [Test]
    public void A_field_whose_script_is_absent_is_left_with_a_note()
    {
        Project.Scene(Behaviour(31, 10, "Absent", "boss:\n  alias: Pikemen"));
        Assert.That(Succeeds("rename", "alias", "Pikemen", "Foes").Out, Does.Contain("cannot be told whose"));
        Assert.That(Project.Read(Main), Does.Contain("alias: Pikemen"));
    }

    [Test]
    public void Aliases_and_scopes_become_constants_that_follow_the_tables()
    {
        Project.Scene(Table(20, "Side quest", "pikemen", "'a\"); /* \\'", "class"));
        var code = Generated.In(Project);
        Assert.That(code.Describe("Aliases"), Is.EqualTo("Cook=Cook Pikemen=Pikemen A=a\"); /* \\ Class=class"));
        Assert.That(code.Describe("AliasScopes"), Is.EqualTo("Plot=Plot SideQuest=Side quest"));

        Assert.That(Project.Check().Findings, Is.Empty);
        Project.Replace(Camp, "Cook", "Baker").Check().Only("stale-generated", "error", "out of date");
        Project.Delete(Camp, Main);
        Assert.That(Generated.In(Project).Type("Aliases"), Is.Null);
    }

    [TestCase("version https://git-lfs.github.com/spec/v1\n", "LFS pointer")]
    [TestCase("<<<<<<< HEAD\n      propertyPath: aliases.Array.size\n", "merge conflict")]
    public void Constants_stay_while_a_file_that_may_have_a_table_cannot_be_read(string content, string reason)
    {
        Succeeds("generate");
        var before = Project.Read("Assets/Generated/Tenon/Aliases.g.cs");
        var run = Project.Write(Camp, content).Tenon("generate");
        Assert.That((run.ExitCode, run.Error.Contains(reason)), Is.EqualTo((1, true)), run.Error);
        Assert.That(Project.Read("Assets/Generated/Tenon/Aliases.g.cs"), Is.EqualTo(before));
    }
}
