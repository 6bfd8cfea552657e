using Tenon.Model.Data;
using Tenon.Model.Generation;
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
    public void Presets_and_the_arguments_of_callbacks_are_renamed()
    {
        Project.Objects(Prefab, GameObject(10, "Giver"), Greeting(30, "Pikemen"), Greeting(31, "Cook"), Greeting(32, "Pikemen", passed: 1))
            .Scene(Instance(40, Prefab, (31, "done.arguments.Array.data[1].value", "Pikemen")))
            .Objects("Assets/Table.preset", Preset(Script("AliasTable"), ("aliases.Array.data[0].name", "Pikemen")))
            .Objects("Assets/Entity.preset", Preset(Script("AliasEntity"), ("aliases.Array.data[0].alias", "Pikemen")))
            .Objects("Assets/Quest.preset", Preset(Ref("Assets/Quest.cs"), ("stages.Array.data[0].foes.Array.data[1].alias", "Pikemen"),
                ("person.alias", "'Pikemen'"), ("done.memberClass", "Quest, Assembly-CSharp"), ("done.memberPath", "Greet(Tenon.AliasId)"),
                ("done.arguments.Array.data[1].argumentKey", "0.alias"), ("done.arguments.Array.data[1].value", "Pikemen")));
        Assert.That(RoundTrips("alias", "Pikemen", "Foes", (": Pikemen", ": Foes")).Out, Does.Not.Contain("is left"));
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

    [Test]
    public void A_table_is_found_across_the_pieces_of_a_long_file_and_saving_a_prefab_without_one_starts_no_run()
    {
        bool StartsRun(string path) => GenerationInputs.Include(Project.PathOf(path));
        var start = Project.Objects(Prefab, GameObject(10, "Rock")).Scene(Table(20, "", "Scout")).Read(Main)
            .IndexOf(AliasScripts.GuidOf(AliasScripts.Table).ToString(), StringComparison.Ordinal);
        Project.Replace(Main, "m_Name: Root", "m_Name: Root" + new string('t', (1 << 16) - 16 - start));
        Assert.That(Generated.In(Project).Describe("Aliases"), Does.Contain("Scout"));
        Assert.That((StartsRun(Prefab), StartsRun(Camp)), Is.EqualTo((false, true)));
        Project.Objects(Prefab, GameObject(10, "Rock"), Table(20, "", "Rocks")).Objects(Camp, GameObject(10, "Camp"));
        Assert.That((StartsRun(Prefab), StartsRun(Camp)), Is.EqualTo((true, true)));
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
