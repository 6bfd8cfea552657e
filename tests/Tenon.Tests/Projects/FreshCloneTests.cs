using Tenon.Model.Text;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Projects;

/// <summary>A project as a newcomer has it: no Library, and Tenon's package as a folder.</summary>
internal sealed class FreshCloneTests : ProjectTest
{
    [Test]
    public void A_lost_asset_of_the_projects_own_class_is_not_looked_for_in_an_absent_package()
    {
        Project.WithAbsentPackage().Script("Spell", "public class Spell : ScriptableObject { }")
            .Behaviour("Hero", "public Spell[] spells; public Material skin;")
            .Scene(Behaviour(20, 10, "Hero", $"spells:\n- {Ref("Assets/Gone.asset", 11400000)}\nskin: {Ref("Assets/Gone.mat", 2100000)}"));
        var report = Project.Check();
        report.Only("missing-asset", "warning", "Hero.spells[0]", "its class is the project's own");
        Assert.That(report.Unverified, Is.EqualTo(1));
    }

    [Test]
    public void Tenons_own_package_is_neither_checked_nor_fixed()
    {
        Project.Behaviour("Hero");
        var before = Project.Check().Files;
        Project.Tenon("init");
        Project.Write("ProjectSettings/Tenon.json", "{}");
        Assert.That(Project.Check().Files, Is.EqualTo(before + 1));
        var run = Project.Tenon("fix");
        Assert.That((run.ExitCode, (run.Out + run.Error).Contains("Tenon.Tests")), Is.EqualTo((0, false)));
    }

    [Test]
    public void A_type_that_cannot_see_the_engine_needs_a_host_for_its_id()
    {
        Project.Tenon("init");
        Project.Write("ProjectSettings/Tenon.json", "{}")
            .Add("Assets/Rules/Rules.asmdef", "{ \"name\": \"Rules\", \"references\": [\"Tenon.Core\"], \"noEngineReferences\": true }")
            .Add("Assets/Rules/Burn.cs", "[System.Serializable, Tenon.StableId(\"burn\")] public class Burn { }")
            .Behaviour("Hero", "public Tenon.StableReference<Burn> effect;")
            .Scene(Behaviour(20, 10, "Hero", "effect:\n  reference:\n    rid: 1\n" + Registry("Id_burn, Tenon.Stable")));
        Project.Check().Only("missing-type", "error", "needs a [StableReferenceHost]");
        Project.Add("Assets/Host.cs", "[assembly: Tenon.StableReferenceHost]").Check().IsClean();
    }

    [TestCase("Drink", "DrinkPotion")]
    [TestCase("Prinl", "print")]
    [TestCase("Plya", "Play")]
    [TestCase("Opem", "Open")]
    public void The_suggestion_is_the_likeliest_name(string wrong, string expected) =>
        Assert.That(Suggestions.Nearest(wrong, ["print", "DrinkPotion", "DrinkPotionTwice", "Play", "OpemAll", "Open"]),
            Is.EqualTo(expected));
}
