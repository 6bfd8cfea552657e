using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Tests.Promises;

namespace Tenon.Tests.Manual;

/// <summary>
/// Compiles each C# example of the manual with the generators and analyzers. What examples take for granted comes from
/// <c>Given.txt</c> and from the golden project. The pages of diagnostics show mistakes, and have a test of their own.
/// </summary>
internal sealed partial class ExampleTests
{
    private const string Usings = "using System; using System.Collections; using System.Collections.Generic; using System.Linq; "
        + "using Game; using Given; using Tenon; using Tenon.Editors; using Tenon.Generated; using UnityEditor; using UnityEditorInternal; "
        + "using UnityEngine; using UnityEngine.Events; using UnityEngine.SceneManagement; using UnityEngine.Scripting.APIUpdating; "
        + "using UnityEngine.Serialization; using UnityEngine.UIElements;";

    private MetadataReference _given;

    private static string Root => Prerequisites.RepositoryRoot;

    public static IEnumerable<TestCaseData> Examples() =>
        from page in Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Concat([Path.Combine(Root, "README.md"), Path.Combine(Root, "package/README.md")])
        where Path.GetFileName(Path.GetDirectoryName(page)) != "diagnostics"
        let text = File.ReadAllText(page)
        from block in Block().Matches(text)
        select new TestCaseData(block.Groups[1].Value, Path.GetFileName(Path.GetDirectoryName(page)) == "rules")
            .SetArgDisplayNames($"{Path.GetRelativePath(Root, page)}:{text.AsSpan(0, block.Index).Count('\n') + 1}");

    [OneTimeSetUp]
    public void CompileWhatIsGiven()
    {
        using var project = Golden.Project()
            .Add("Assets/Given.cs", File.ReadAllText(Path.Combine(Root, "tests/Tenon.Tests/Manual/Given.txt")));
        var given = GameAssembly.Create("Given", GameAssembly.ScriptsOf(project));
        Assert.That(given.Faults(), Is.Empty);
        _given = given.ToMetadataReference();
    }

    [TestCaseSource(nameof(Examples))]
    public void An_example_compiles(string example, bool mayWarn) => Assert.That(
        string.Join("\n", FaultsOf(example).Where(fault => !mayWarn || !fault.Contains(": warning ", StringComparison.Ordinal))), Is.Empty);

    [TestCase("animator.SetFlaot(\"Speed\", 1);", "CS1061")]
    [TestCase("[ShowIf(\"absent\")] public int range;", "TEN040")]
    [TestCase("[TenonSerializable] class Whole { }", "TEN001")]
    [TestCase("if (other.CompareTag(Tags.Enemy))", "CS1525")]
    public void A_wrong_example_does_not(string example, string fault) => Assert.That(FaultsOf(example), Has.Some.Contains(fault));

    // An example may mix types, members and statements, so each goes where C# wants it.
    private string[] FaultsOf(string example)
    {
        var root = SyntaxFactory.ParseCompilationUnit(example, options: GameAssembly.Options);
        var parts = root.Members.ToLookup(member => member switch
        {
            BaseTypeDeclarationSyntax => "type",
            GlobalStatementSyntax { Statement: { AttributeLists.Count: 0 } and not LocalFunctionStatementSyntax } => "statement",
            _ => "member",
        }, member => member.ToFullString());
        var statements = string.Concat(parts["statement"]);
        var code = $$"""
            {{root.Usings.ToFullString()}}{{Usings}}
            {{string.Concat(parts["type"])}}
            partial class Example : Surroundings
            {
            {{string.Concat(parts["member"])}}
            {{(statements.Contains("yield ", StringComparison.Ordinal) ? "IEnumerator" : "void")}} Run() { {{statements}}
            }
            }
            """;
        return [.. GameAssembly.Create("Example", [CSharpSyntaxTree.ParseText(code, GameAssembly.Options)], _given).Faults()
            .Select(fault => fault.ToString())];
    }

    [GeneratedRegex(@"^```(?:cs|csharp|c#)\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();
}
