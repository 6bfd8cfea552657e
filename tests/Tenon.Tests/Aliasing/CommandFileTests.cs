using System.Text;
using Tenon.Tests.Migration;
using static Tenon.Tests.Aliasing.AliasYml;

namespace Tenon.Tests.Aliasing;

internal sealed class CommandFileTests : MigrationTest
{
    [SetUp]
    public void Fill() => Project.WithTenon().Scene(Table(20, "", "Pikemen"));

    [Test]
    public void A_parameter_that_defaults_to_null_can_be_left_out() => Assert.That(Project.WithCommands("fade").Check().Findings, Is.Empty);

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("iso-8859-1")]
    public void A_rename_changes_only_the_arguments_that_are_aliases(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string alias) => [.. encoding.GetPreamble(), .. encoding.GetBytes(
            $"<<highlight {alias}>>\r\nPikemen: é <<say {alias} Pikemen>>\r\n<<paint Pikemen>>\r\n")];
        Project.WithCommands("", """{ "files": "*.txt", "start": "<<", "end": ">>" }""").Write(Intro, Saved("Pikemen"));

        Assert.That(Succeeds("rename", "alias", "Pikemen", "Spear men").Out, Does.Contain("whether paint takes an alias"));
        Assert.That(File.ReadAllBytes(Project.PathOf(Intro)), Is.EqualTo(Saved("\"Spear men\"")));
        Succeeds("rename", "alias", "Spear men", "Pikemen");
        Assert.That(File.ReadAllBytes(Project.PathOf(Intro)), Is.EqualTo(Saved("Pikemen")));
    }

    [Test]
    public void A_dry_run_shows_the_line_and_a_conflicted_file_stops_the_rename()
    {
        Assert.That(Project.WithCommands("highlight pikemen\n").Tenon("rename", "alias", "Pikemen", "Foes", "--dry-run").Out,
            Does.Contain("+highlight Foes"));
        var run = Project.WithCommands("<<<<<<< HEAD\nhighlight Pikemen\n").Tenon("rename", "alias", "Pikemen", "Foes");
        Assert.That((run.ExitCode, Project.Read(Main).Contains("Pikemen")), Is.EqualTo((2, true)));
    }
}
