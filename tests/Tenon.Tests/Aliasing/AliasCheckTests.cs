using System.Text;
using Tenon.Model.Data;
using static Tenon.Tests.Aliasing.AliasYml;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Aliasing;

internal sealed class AliasCheckTests : ProjectTest
{
    [SetUp]
    public void Fill() => Project.WithTenon().Objects(Camp, GameObject(10, "Camp"), Table(20, "", "Pikemen", "The Duke"),
        Table(21, "Plot", "Spy"));

    [TestCase(AliasScripts.Table)]
    [TestCase(AliasScripts.Entity)]
    [TestCase(AliasScripts.Trigger)]
    public void The_tool_knows_the_guids_that_the_package_has(string name) => Assert.That(
        File.ReadAllText(Path.Combine(Prerequisites.RepositoryRoot, $"package/Runtime/Unity/Fields/{name}.cs.meta")),
        Does.Contain($"guid: {AliasScripts.GuidOf(name)}"));

    [Test]
    public void Ids_are_checked_at_any_depth_against_the_tables_of_all_files()
    {
        Project.Scene(Behaviour(30, 10, "Quest",
            "target:\n  alias: PIKEMEN\nstages:\n- foes:\n  - alias: Spy\n  - alias: \n  - alias: Pikmen\nperson:\n  alias: Nick"));
        var found = Project.Check().Only("unknown-alias", "error", "Quest.stages[0].foes[2] uses the alias 'Pikmen'",
            "Did you mean 'Pikemen'?");
        Assert.That((found.Line, found.Object), Is.EqualTo((Project.LineOf(Main, "Pikmen"), "Root")));

        // The scene's outcome comes from the cache now.
        Project.Replace(Camp, "The Duke", "Pikmen");
        Assert.That(Project.Check().Findings, Is.Empty);
    }

    [Test]
    public void Ids_are_checked_in_dictionaries_properties_and_under_former_names()
    {
        Project.Script("Loot", """
            using Tenon;
            [TenonSerializable] public partial class Loot : MonoBehaviour
            {
                [Serialize] public Dictionary<AliasId, int> shares;
                [field: SerializeField] public AliasId Owner { get; set; }
                [FormerlySerializedAs("robber")] public AliasId thief;
            }
            """).Scene(Behaviour(30, 10, "Loot",
            "tenon_shares:\n- key:\n    alias: A1\n  value: 1\n<Owner>k__BackingField:\n  alias: B2\nrobber:\n  alias: C3"));
        Assert.That(Project.Check().Findings.Select(found => found.Message.Split('\'')[1]), Are.These("A1", "B2", "C3"));
    }

    [Test]
    public void An_id_that_a_callback_stores_is_checked_unless_the_caller_passes_one()
    {
        Project.Scene(Greeting(30, "Pikmen")).Check().Only("unknown-alias", "error", "Quest.done", "'Pikmen'");
        Assert.That(Project.Scene(Greeting(30, "Pikmen", passed: 1)).Check().Findings, Is.Empty);
        var found = Project.Objects("Assets/Giver.prefab", GameObject(10, "Giver"), Greeting(30, "Spy"))
            .Scene(Instance(40, "Assets/Giver.prefab", (30, "done.arguments.Array.data[1].value", "Spi")))
            .Check().Only("unknown-alias", "error", "'Spi'");
        Assert.That((found.File, found.Line), Is.EqualTo((Main, Project.LineOf(Main, "Spi"))));
    }

    [Test]
    public void Tenons_own_components_are_checked_within_their_scope()
    {
        Project.Scene(Entity(30, "plot", "Spy"), Entity(31, "Plot", "Pikemen"), Trigger(32, "Pikemen"));
        Assert.That(Project.Check().Findings, Is.Empty);
        Project.Scene(Entity(30, "Escort", "Spy"));
        Project.Check().Only("unknown-alias", "error", "is defined in the scope 'Plot', and not in 'Escort'");
        Project.Scene(Trigger(30, "Dukes"));
        Project.Check().Only("unknown-alias", "error", "'Dukes'");
    }

    [Test]
    public void Overrides_define_and_use_aliases()
    {
        Project.Objects("Assets/Giver.prefab", GameObject(10, "Giver"), Behaviour(30, 10, "Quest", "target:\n  alias: Spy"))
            .Scene(Instance(40, "Assets/Giver.prefab", (30, "target.alias", "Archers")));
        Assert.That(Project.Check().Only("unknown-alias", "error", "'Archers'").File, Is.EqualTo(Main));
        Project.Objects("Assets/Big.prefab",
            Instance(50, Camp, (20, "aliases.Array.size", "3"), (20, "aliases.Array.data[2].name", "Archers")));
        Assert.That(Project.Check().Findings, Is.Empty);
        Project.Replace("Assets/Big.prefab", "value: 3", "value: 2000000000").Replace("Assets/Big.prefab", "Archers", "pikemen").Scene();
        Assert.That(Project.Check().Only("duplicate-alias", "error", "once as 'Pikemen'").File, Is.EqualTo("Assets/Big.prefab"));
    }

    [Test]
    public void An_alias_is_unverified_while_a_table_may_be_out_of_sight()
    {
        Project.Scene(Behaviour(30, 10, "Quest", "target:\n  alias: Archers"));
        var unverified = Project.Check().Unverified;
        Project.Add("Assets/Far.unity", "version https://git-lfs.github.com/spec/v1\n").Check().IsClean(unverified + 2);
        Project.Delete("Assets/Far.unity").WithAbsentPackage().Check().IsClean(unverified + 1);
    }

    [Test]
    public void Twice_in_a_table_is_an_error_and_twice_in_a_files_scope_a_warning()
    {
        Project.Scene(Table(20, "", "Pikemen", "Spy"), Table(21, "Plot", "Spy"));
        Assert.That(Project.Check().Findings, Is.Empty);
        Project.Scene(Table(20, "", "Spy", "Cook", "Spy")).Check().Only("duplicate-alias", "error", "'Spy' twice");
        Project.Scene(Table(20, "Plot", "Spy"), Table(21, "plot", "Spy")).Check().Only("duplicate-alias", "warning", "also defines");
    }

    [TestCase("hilight Pikemen", "invalid-command", 1, "There is no command 'hilight'. Did you mean 'Highlight'?")]
    [TestCase("secret", "invalid-command", 1, "There is no command 'secret'.")]
    [TestCase("highlight Pikemen blue", "invalid-command", 19, "must be one of Red, Green, not 'blue'")]
    [TestCase("wait soon", "invalid-command", 6, "must be a number")]
    [TestCase("say Spy", "invalid-command", 8, "'text' is missing. Write: say <who> <text>")]
    [TestCase("say Spy \"hi", "invalid-command", 9, "not closed")]
    [TestCase("move 1", "invalid-command", 1, "Quest.Move cannot be a command")]
    [TestCase("jump", "invalid-command", 1, "another method of its class is 'Jump' too")]
    [TestCase("make", "invalid-command", 1, "it is generic")]
    [TestCase("dance", "invalid-command", 1, "it must return void")]
    [TestCase("hire", "invalid-command", 1, "it must return void")]
    [TestCase("flash 1,2 red", "invalid-command", 7, "must be numbers in the form x,y,z")]
    [TestCase("flash 1,2,3 #ff", "invalid-command", 13, "must be a colour")]
    [TestCase("flash 1,2,3 red Spy Spi", "unknown-alias", 21, "flash uses the alias 'Spi'")]
    [TestCase("say Spi Spi", "unknown-alias", 5, "say uses the alias 'Spi'")]
    public void A_wrong_line_of_a_command_file_is_found(string line, string rule, int column, string message)
    {
        Project.WithCommands($"# Intro\nHIGHLIGHT pikemen\nsay \"The Duke\" \"Hello there\"\nwait 1.5\npaint anything\n{line}\n");
        Assert.That(Project.Check().Only(rule, "error", message).Line, Is.EqualTo(6));
        Assert.That(Project.Tenon("check", "--format", "sarif").Out, Does.Match($"\"startColumn\": ?{column}\\b"));
    }

    [Test]
    public void Command_files_read_the_same_however_they_are_saved()
    {
        foreach (var (encoding, end) in new[] { (Encoding.UTF8, "\r\n"), (Encoding.Unicode, "\r\n"), (Encoding.BigEndianUnicode, "\r"),
            (Encoding.Latin1, "\n") })
        {
            Project.WithCommands("")
                .Write(Intro, [.. encoding.GetPreamble(), .. encoding.GetBytes($"wait 1{end}say Spy é{end}{end}say Éa b")]);
            Assert.That(Project.Check().Only("unknown-alias", "error", "'Éa'").Line, Is.EqualTo(4), encoding.WebName);
        }
    }

    [Test]
    public void Commands_are_found_between_the_marks_of_a_dialogue_file()
    {
        Project.WithCommands(
            "Duke: wait for it <<wait 1>> and <<say Spy \">>\">> << 2\n<<if $gold>>\n<<wait {$a + 1}>>\n// <<old>>\n<<wait 1>><<wait x>>",
            """{ "files": "*.txt", "start": "<<", "end": ">>", "ignore": ["if"] }""");
        Assert.That(Project.Check().Only("invalid-command", "error", "not 'x'").Line, Is.EqualTo(5));
        Project.WithCommands("Prose >>> here\n  >>> wait x", """{ "files": "*.txt", "start": ">>>" }""");
        Assert.That(Project.Check().Only("invalid-command", "error", "not 'x'").Line, Is.EqualTo(2));
    }

    [Test]
    public void A_command_that_unread_code_may_have_is_unverified()
    {
        var unverified = Project.WithCommands("").Check().Unverified;
        Project.WithCommands("rumble 1")
            .Script("Pad", "static class Pad {\n#if CONSOLE\n[Tenon.Command] static void Rumble(int a) { }\n#endif\n}");
        Project.Check().IsClean(unverified + 1);
    }

    [Test]
    public void Wrong_settings_and_unreadable_command_files_are_told()
    {
        Project.WithCommands("", "\"Assets/Txet\"").Check().Only("invalid-command", "warning", "No command file matches 'Assets/Txet'");
        Project.WithCommands("", """{ "files": "*.txt", "end": ">>" }""").Tenon("check").IsRefusal("needs a \"start\"");
        Project.WithCommands("<<<<<<< HEAD\nwait 1\n=======\n>>>>>>> b\n").Check().Only("invalid-command", "error", "merge conflict");
    }
}
