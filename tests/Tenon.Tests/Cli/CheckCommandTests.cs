using System.Text.Json;
using Tenon.Cli;
using Tenon.Cli.Output;
using Tenon.Workspace.Checks;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Cli;

internal sealed class CheckCommandTests : ProjectTest
{
    private const string Scene = "Assets/Maze C#/Ü.unity";

    [SetUp]
    public void AddAFault() => Project.Objects(Scene, GameObject(10, "Root"), Behaviour(30, 10, "Gone"));

    /// <summary>The counts are its uGUI components and one rule of each wave. With uGUI absent, a broken link only adds to them.</summary>
    [Test]
    public void The_sample_is_clean_and_verified_but_for_what_needs_Unity()
    {
        var run = Run.Tenon(Prerequisites.RepositoryRoot, "check", "samples/Skirmish", "--no-cache");
        Assert.That((run.ExitCode, run.Error), Is.EqualTo((0, "")));
        Assert.That(run.Out, Does.Match(@"^0 errors, 0 warnings and 0 notes in \d+ files.\n\n31 unverified.*\n"
            + @" +28  may be in a package that is not on disk \(com.unity.ugui\).*\n +3  need the project's code to run.*\n$"));
        Assert.That(Run.Tenon(Prerequisites.RepositoryRoot, "generate", "samples/Skirmish", "--check").Out,
            Does.StartWith("0 files stale"));
    }

    [Test]
    public void Text_groups_findings_by_file() => Assert.That(Project.Tenon("check"), Is.EqualTo(new Run(1, $"""
        {Scene}
          17  error    Root: No script has the GUID {Guid("Assets/Gone.cs")}.  missing-script

        1 error, 0 warnings and 0 notes in 5 files.

        """, "")));

    [Test]
    public void Json_has_exactly_the_promised_members()
    {
        var json = Project.Tenon("check", "--format", "JSON").Json;
        Assert.That(json.EnumerateObject().Select(member => member.Name), Is.EqualTo(new[] { "findings", "unverified", "files" }));
        Assert.That(json.GetProperty("findings")[0].EnumerateObject().Select(member => member.Name),
            Is.EqualTo(new[] { "rule", "severity", "file", "line", "object", "message" }));
    }

    [Test]
    public void Sarif_locates_findings_from_the_top_of_the_repository()
    {
        Directory.CreateDirectory(Project.PathOf("../.git"));
        var sarif = Project.Tenon("check", "--format", "sarif").Json;
        var run = sarif.GetProperty("runs")[0];
        var result = run.GetProperty("results").EnumerateArray().Single();
        var rules = run.GetProperty("tool").GetProperty("driver").GetProperty("rules");
        var place = result.GetProperty("locations")[0].GetProperty("physicalLocation");
        var uri = place.GetProperty("artifactLocation").GetProperty("uri").GetString();
        Assert.That((sarif.GetProperty("version").GetString(), result.GetProperty("level").GetString()), Is.EqualTo(("2.1.0", "error")));
        Assert.That(rules.GetArrayLength(), Is.EqualTo(Rule.All.Count));
        Assert.That(rules[result.GetProperty("ruleIndex").GetInt32()].GetProperty("id").GetString(), Is.EqualTo("missing-script"));
        Assert.That((uri, place.GetProperty("region").GetProperty("startLine").GetInt32()),
            Is.EqualTo(("Game/Assets/Maze%20C%23/%C3%9C.unity", 17)));
        Assert.That(new Uri(new Uri(run.GetProperty("originalUriBaseIds").GetProperty("%SRCROOT%").GetProperty("uri").GetString()),
            uri).LocalPath, Does.Exist);
    }

    [Test]
    public void Names_stay_text_in_a_terminal([Values] bool usesColour)
    {
        Project.Replace(Scene, "m_Name: Root", "m_Name: \"\\e[2J[red]\\n\\u202Ex\\uD800\"");
        using var output = new StringWriter();
        Program.Run(["check"], new Terminal(Project.Root, output, TextWriter.Null) { UsesColour = usesColour });
        Assert.That(output.ToString(), Does.Contain(@"\u001B[2J[red]\n\u202Ex"));
        Assert.That(output.ToString().Contains('\e', StringComparison.Ordinal), Is.EqualTo(usesColour));
        Assert.That(Project.Check().Findings.Single().Object, Does.StartWith("\e[2J[red]\n"));
    }

    [TestCase(true, null, null, true)]
    [TestCase(true, "1", null, false)]
    [TestCase(true, "", null, true)]
    [TestCase(false, null, null, false)]
    [TestCase(false, null, "1", true)]
    [TestCase(false, "1", "1", false)]
    public void Colour_follows_the_terminal_and_NO_COLOR(bool isTerminal, string noColour, string force, bool expected) =>
        Assert.That(Terminal.WantsColour(isTerminal, name => name == "NO_COLOR" ? noColour : force), Is.EqualTo(expected));

    [Test]
    public void Progress_goes_to_standard_error_alone()
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new();
        Program.Run(["check"], new Terminal(Project.Root, output, error) { ShowsProgress = true });
        Assert.That(error.ToString(), Does.Contain("Reading").Or.Contain("Checking"));
        Assert.That(output.ToString(), Is.EqualTo(Project.Tenon("check").Out));
    }

    [Test]
    public void Many_notes_are_counted_unless_all_are_asked_for()
    {
        Project.Behaviour("Door")
            .Scene(Behaviour(30, 10, "Door", string.Concat(Enumerable.Range(0, 30).Select(index => $"f{index}: 1\n"))));
        Assert.That(Project.Tenon("check").Out, Does.Contain("30 notes (--all lists them)").And.Not.Contain("'f29'"));
        Assert.That(Project.Tenon("check", "--all").Out, Does.Contain("'f29'"));
    }

    [Test]
    public void The_project_is_the_one_around_the_current_folder() =>
        Assert.That(Run.Tenon(Project.PathOf("Assets/Maze C#"), "check").ExitCode, Is.EqualTo(1));

    [TestCase("check ..", "is not a Unity project")]
    [TestCase("check nowhere", "does not exist")]
    [TestCase("check --format xml", "no format 'xml'")]
    [TestCase("check --fromat", "no option '--fromat'")]
    [TestCase("chekc", "chekc")]
    [TestCase("check --baseline none.json", "--update-baseline")]
    [TestCase("check --update-baseline", "needs --baseline")]
    [TestCase("check --baseline Packages/manifest.json --update-baseline", "no baseline")]
    public void What_cannot_run_exits_2_and_says_why(string line, string reason) => Project.Tenon(line.Split(' ')).IsRefusal(reason);

    [TestCase("{ \"check\": { \"severity\": { \"missing-script\": \"Warning\" } } }", "warning")]
    [TestCase("{ \"check\": { \"severity\": { \"missing-script\": \"off\" } } }", null)]
    [TestCase("{ \"check\": { \"ignore\": [\"assets/maze c#\"] } }", null)]
    [TestCase("{ \"check\": { \"ignore\": [\"Assets/**/*.unity\"] } }", null)]
    [TestCase("{ \"check\": { \"ignore\": [\"Assets/*.unity\", \"Assets/Maze\"] } }", "error")]
    public void Settings_change_severities_and_ignore_paths(string settings, string severity) =>
        Assert.That(Project.Write("ProjectSettings/Tenon.json", settings).Check().Findings.SingleOrDefault()?.Severity,
            Is.EqualTo(severity));

    [TestCase("{\n \"check\": { \"severity\": { \"mising-script\": \"off\" } } }", "Did you mean 'missing-script'?")]
    [TestCase("{\n \"check\": { \"severity\": { \"missing-script\": \"loud\" } } }", "'loud' is no severity")]
    [TestCase("{\n \"chek\": {} }", "Did you mean 'check'?")]
    [TestCase("{\n \"check\": { \"ignore\": [\"\"] } }", "must name a file or folder")]
    [TestCase("{\n \"version\": 2 }", "Update Tenon")]
    [TestCase("{\n \"check\": ", "Tenon.json:2")]
    public void Wrong_settings_exit_2_with_their_position(string settings, string reason)
    {
        var run = Project.Write("ProjectSettings/Tenon.json", settings).Tenon("check");
        run.IsRefusal(reason);
        Assert.That(run.Error, Does.Contain("ProjectSettings/Tenon.json:2:"));
    }

    [Test]
    public void A_baseline_holds_back_known_faults_through_edits_and_moves([Values] bool isOutput)
    {
        if (isOutput)
            Project.Write("known.json", Project.Tenon("check", "--format", "json").Out);
        else
            Project.Check("--baseline", "known.json", "--update-baseline").IsClean();
        Project.Objects(Scene, GameObject(20, "New"), GameObject(10, "Renamed"), Behaviour(30, 10, "Gone"))
            .Check("--baseline", "known.json").IsClean();
        Project.Objects(Scene, GameObject(20, "New"), Behaviour(31, 20, "Gone"), GameObject(10, "Root"), Behaviour(30, 10, "Gone"));
        Assert.That(Project.Check("--baseline", "known.json").Only("missing-script", "error").Object, Is.EqualTo("New"));
        Project.Objects(Scene, GameObject(10, "Root"), Behaviour(30, 10, "Other"))
            .Check("--baseline", "known.json").Only("missing-script", "error");
    }

    [Test]
    public void A_baseline_of_version_1_follows_a_moved_file_and_tells_what_is_cured()
    {
        Project.Write("known.json", JsonSerializer.Serialize(new
        {
            version = 1,
            findings = new[] { new { rule = "missing-script", file = "Assets/Old.unity",
                guid = Guid(Scene), @object = "Root", subject = Guid("Assets/Gone.cs"), count = 2 } },
        }));
        var run = Project.Tenon("check", "--baseline", "known.json");
        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Out, Does.Contain("holds back 1 known finding").And.Contain("1 finding that is gone"));
    }

    [Test]
    public void A_note_in_the_baseline_does_not_excuse_the_error_that_it_becomes()
    {
        Project.Behaviour("Door", "public UnityEvent opened;")
            .Scene(Behaviour(30, 10, "Door", Event("opened", Call(30, "Gone", state: 0))));
        Project.Check("--baseline", "known.json", "--update-baseline").IsClean();
        Project.Replace("Assets/Main.unity", "m_CallState: 0", "m_CallState: 2")
            .Check("--baseline", "known.json").Only("missing-method", "error");
    }
}
