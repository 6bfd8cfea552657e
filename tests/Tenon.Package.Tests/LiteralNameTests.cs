using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tenon.Tests.Package;

/// <summary>The analyzer and its fix, over the names that are generated for the sample game.</summary>
internal sealed class LiteralNameTests
{
    private static readonly UnityCompiler Unity = UnityCompiler.For();

    /// <summary>Without the item collection's class, which needs the game's scripts.</summary>
    private static readonly CSharpCompilation Names = UnityCompiler.Create("Names",
        Unity.FilesIn("samples/Skirmish/Assets/Generated").Where(tree => Path.GetFileName(tree.FilePath) != "Items.g.cs"), Unity.Engine);

    [TestCase("CompareTag(/* foe */ \"Enemy\");", "CompareTag(/* foe */ Tags.Enemy);")]
    [TestCase("GameObject.FindWithTag(tag: \"Player\");", "GameObject.FindWithTag(tag: Tags.Player);")]
    [TestCase("if (\"Enemy\" != this?.tag) tag = \"Untagged\";", "if (Tags.Enemy != this?.tag) tag = Tags.Untagged;")]
    [TestCase("CompareTag(tag.Equals(\"Enemy\") ? \"Player\" : name);", "CompareTag(tag.Equals(Tags.Enemy) ? Tags.Player : name);")]
    [TestCase("switch (tag) { case \"Enemy\": break; }", "switch (tag) { case Tags.Enemy: break; }")]
    [TestCase("_ = tag is \"Enemy\" or \"Player\";", "_ = tag is Tags.Enemy or Tags.Player;")]
    [TestCase("_ = LayerMask.NameToLayer(\"Ignore Raycast\");", "_ = Layers.IgnoreRaycast;")]
    [TestCase("_ = ~LayerMask.GetMask(\"Units\", \"UI\");", "_ = ~(LayerMasks.Units | LayerMasks.UI);")]
    [TestCase("_ = LayerMask.GetMask(name, \"UI\");", "_ = LayerMask.GetMask(name, Layers.Names.UI);")]
    [TestCase("UnityEngine.SceneManagement.SceneManager.LoadScene(\"Battle\");",
        "UnityEngine.SceneManagement.SceneManager.LoadScene(Scenes.Battle);")]
    [TestCase("Input.GetButtonDown(\"Submit\");", "Input.GetButtonDown(InputAxes.Submit);")]
    public async Task A_literal_with_a_generated_name_is_replaced(string before, string after)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("Game", LanguageNames.CSharp).WithParseOptions(Unity.Options)
            .WithCompilationOptions(Names.Options)
            .WithMetadataReferences([.. Names.References, Names.ToMetadataReference()])
            .AddDocument("A.cs", Script(before));
        var type = UnityCompiler.Load(UnityCompiler.InPackage("Analyzers/Tenon.CodeFixes.dll"))
            .GetType("Tenon.CodeFixes.ReplaceExpressionFix");
        var fix = (CodeFixProvider)Activator.CreateInstance(type);
        while (await FindingsIn(await document.Project.GetCompilationAsync()) is [var finding, ..])
        {
            CodeAction action = null;
            Assert.That(fix.FixableDiagnosticIds, Has.Member(finding.Id));
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (offered, _) => action = offered, default));
            document = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>()
                .Single().ChangedSolution.GetDocument(document.Id);
        }

        Assert.That((await document.GetTextAsync()).ToString().ReplaceLineEndings("\n"),
            Is.EqualTo("using Tenon.Generated;\n" + Script(after)));
    }

    [TestCase("CompareTag(\"Unknown\"); CompareTag(\"Enemy\" + name); CompareTag(Tenon.Generated.Tags.Enemy);")]
    [TestCase("name = \"Enemy\"; Input.GetAxis(\"Enemy\"); { var tag = name; _ = tag == \"Enemy\"; }")]
    [TestCase("bool CompareTag(string tag) => true; CompareTag(\"Enemy\");")]
    public async Task Other_strings_are_left_alone(string code) => Assert.That(await FindingsIn(With(Names, code)), Is.Empty);

    [Test]
    public async Task It_is_silent_where_nothing_was_generated()
    {
        const string Code = "CompareTag(\"Enemy\"); } static class Tags { public const string Enemy = \"Enemy\";";
        Assert.That(await FindingsIn(With(Names.RemoveAllSyntaxTrees(), Code)), Is.Empty);
        Assert.That(await FindingsIn(With(Names, Code)), Has.Length.EqualTo(1));
    }

    private static string Script(string body) => $"using UnityEngine;\n\nclass A : MonoBehaviour {{ void B() {{ {body} }} }}\n";

    private static CSharpCompilation With(CSharpCompilation compilation, string body) =>
        compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(Script(body), Unity.Options));

    private static Task<ImmutableArray<Diagnostic>> FindingsIn(Compilation compilation)
    {
        Assert.That(compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
        return compilation.WithAnalyzers(UnityCompiler.Analyzers).GetAnalyzerDiagnosticsAsync();
    }
}
