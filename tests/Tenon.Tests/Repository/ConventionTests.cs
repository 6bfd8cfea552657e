using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tenon.Model.Project;
using Tenon.Workspace.Checks;

namespace Tenon.Tests.Repository;

internal sealed partial class ConventionTests
{
    private static string Root => Prerequisites.RepositoryRoot;

    [TestCase("Core")]
    [TestCase("Unity", "Core")]
    [TestCase("Model", "Core")]
    [TestCase("Scripts", "Model", "Core")]
    [TestCase("Editor", "Unity", "Model", "Core")]
    [TestCase("Generators")]
    [TestCase("CodeFixes")]
    [TestCase("Workspace", "Scripts")]
    [TestCase("Web", "Workspace")]
    [TestCase("Cli", "Web", "Workspace")]
    public void Projects_depend_one_way(string project, params string[] allowed)
    {
        var references = XDocument.Load(Path.Combine(Root, $"src/Tenon.{project}/Tenon.{project}.csproj")).Descendants("ProjectReference")
            .Where(reference => (string)reference.Attribute("ReferenceOutputAssembly") != "false")
            .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")).Split('.')[^1])
            .Where(name => name != "UnityStandIn");
        Assert.That(references, Is.SubsetOf(allowed));
    }

    [Test]
    public void The_models_folders_depend_one_way()
    {
        string[][] layers =
        [
            ["Text"], ["Schema", "Yaml"], ["Project"], ["Data"], ["Changes", "Validation"], ["Inspection"], ["Generation", "Migration"],
            ["Tools"],
        ];
        int LayerOf(string folder) => Array.FindIndex(layers, layer => layer.Contains(folder));
        foreach (var folder in new DirectoryInfo(Path.Combine(Root, "package/Editor/Model")).GetDirectories())
        {
            Assert.That(LayerOf(folder.Name), Is.Not.Negative, folder.Name);
            foreach (var file in folder.GetFiles("*.cs", SearchOption.AllDirectories))
            {
                var used = ModelFolder().Matches(File.ReadAllText(file.FullName))
                    .Select(match => match.Groups[1].Value).Where(name => name != folder.Name);
                Assert.That(used.Where(name => LayerOf(name) >= LayerOf(folder.Name)), Is.Empty, file.Name);
            }
        }
    }

    [TestCase("Checks", "Tenon.Model.Migration", "Tenon.Model.Inspection", "Tenon.Workspace.Editing")]
    [TestCase("Values", "Tenon.Model.Migration", "Tenon.Model.Inspection", "Tenon.Workspace.Checks")]
    [TestCase("Editing", "Tenon.Model.Migration", "Tenon.Model.Inspection")]
    public void The_workspaces_folders_keep_clear_of_what_lies_above_them(string folder, params string[] banned)
    {
        var files = Directory.GetFiles(Path.Combine(Root, "src/Tenon.Workspace", folder), "*.cs", SearchOption.AllDirectories);
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.Where(file => banned.Any(File.ReadAllText(file).Contains)), Is.Empty);
    }

    [Test]
    public void The_packages_list_of_rules_is_up_to_date() => Assert.That(
        RuleList.All, Is.EqualTo(Rule.All.Select(rule => (rule.Id, rule.Severity, rule.Summary))), "Run Tenon.Packaging's update.");

    [Test]
    public void Every_rule_has_a_page_with_mistake_and_cure_and_no_page_is_left_over()
    {
        var pages = Directory.GetFiles(Path.Combine(Root, "docs/rules"));
        Assert.That(pages.Select(Path.GetFileNameWithoutExtension), Is.EquivalentTo(Rule.All.Select(rule => rule.Id)));
        foreach (var rule in Rule.All)
        {
            Assert.That(File.ReadAllText(Path.Combine(Root, $"docs/rules/{rule.Id}.md")),
                Does.Contain("## Mistake").And.Contain("## Cure"));
            Assert.That(File.ReadAllText(Path.Combine(Root, "docs/check.md")), Does.Contain($"(rules/{rule.Id}.md)"));
        }
    }

    [Test]
    public void Links_in_the_docs_lead_to_files()
    {
        foreach (var page in Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Append(Path.Combine(Root, "README.md")))
        {
            foreach (var link in LocalLink().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value))
                Assert.That(Path.Combine(Path.GetDirectoryName(page), link), Does.Exist, page);
        }
    }

    [GeneratedRegex(@"\bTenon\.Model\.(\w+)")]
    private static partial Regex ModelFolder();

    [GeneratedRegex(@"\]\(([^):#\s]+)(#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
