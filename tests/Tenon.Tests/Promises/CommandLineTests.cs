using System.Text.Json.Nodes;

namespace Tenon.Tests.Promises;

/// <summary>Scripts, baselines and journals that were written for a released <c>tenon</c> keep working.</summary>
internal sealed class CommandLineTests
{
    private TestProject _project;

    [OneTimeSetUp]
    public void Create() => _project = Golden.Project();

    [OneTimeTearDown]
    public void Delete() => _project.Dispose();

    [TestCase("check.json", "check --format json")]
    [TestCase("check.sarif", "check --format sarif")]
    [TestCase("show.json", "show Assets/Resources/Items.asset --format json")]
    [TestCase("refs.json", "refs Game.Hero.Strike --format json")]
    public void Json_output_still_has_all_that_it_had(string file, string command)
    {
        var output = _project.Tenon(command.Split(' ')).Out;
        Assert.That(Losses(JsonNode.Parse(File.ReadAllText(Golden.PathOf("Output/" + file))), JsonNode.Parse(output)), Is.Empty);
    }

    [TestCase("Output/baseline.json")]
    [TestCase("Output/check.json")]
    public void A_baseline_still_excuses_its_findings(string file)
    {
        Assert.That(_project.Check().Findings.Select(found => found.Rule), Are.These("missing-script"));
        _project.Check("--baseline", Golden.PathOf(file)).IsClean();
    }

    [TestCase("commands.txt")]
    [TestCase("value-commands.txt")]
    public void Each_command_still_has_its_flags(string file)
    {
        foreach (var line in File.ReadAllLines(Golden.PathOf("Output/" + file)))
        {
            var words = line.Split(' ').ToLookup(word => word.StartsWith("--", StringComparison.Ordinal));
            var help = _project.Tenon([.. words[false], "--help"]).Out;
            Assert.That(help, Does.Contain("tenon " + string.Join(" ", words[false])));
            Assert.That(help.Split([' ', ',', '\n']), Is.SupersetOf(words[true]), line);
        }
    }

    [Test]
    public void Each_rule_still_has_its_id() => Assert.That(Workspace.Checks.Rule.All.Select(rule => rule.Id),
        Is.SupersetOf(File.ReadAllLines(Golden.PathOf("Output/rules.txt"))));

    [Test]
    public void A_rename_that_was_killed_is_completed()
    {
        using var project = new TestProject().Copy(Golden.PathOf("Journal"));
        Assert.That(project.Read("ProjectSettings/TagManager.asset"), Does.Contain("- Enemy"));
        Assert.That(project.Tenon("check").Error, Does.Contain("is now complete"));
        Assert.That(project.Read("ProjectSettings/TagManager.asset") + project.Read("Assets/Orc.prefab"),
            Does.Contain("- Foe").And.Contain("m_TagString: Foe").And.Not.Contain("Enemy"));
    }

    // Output may gain members and items. What is left out of a golden file, such as the tool's version, may change.
    private static IEnumerable<string> Losses(JsonNode old, JsonNode now) => (old, now) switch
    {
        (JsonObject members, JsonObject others) => members.SelectMany(member => Losses(member.Value, others[member.Key])),
        (JsonArray items, JsonArray others) => items.Where(item => others.All(other => Losses(item, other).Any()))
            .Select(item => $"{item.GetPath()}: {item.ToJsonString()} is not in {others.ToJsonString()}"),
        _ => JsonNode.DeepEquals(old, now) ? [] : [$"{old.GetPath()}: {old.ToJsonString()} is now {now?.ToJsonString()}"],
    };
}
