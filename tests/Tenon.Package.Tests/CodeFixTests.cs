using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Tenon.Tests.Package;

internal sealed partial class CodeFixTests
{
    private const string Start = "using System;\nusing Tenon;\nusing UnityEngine;\n\n";

    [TestCase("class A { public int range; [ShowIf(\"range > 1 && rnage < 9\")] public int b; }", "\"range > 1 && range < 9\"")]
    [TestCase("class A { [OnValueChanged(\"Chnged\")] public int b; void Changed() { } }", "OnValueChanged(\"Changed\")")]
    [TestCase("interface I { } class A { public StableReference<I> a; }\n/// <summary>B</summary>\nclass B : I { }",
        "</summary>\n[StableId(\"*\"), Serializable] class B")]
    [TestCase("interface I { } class A : MonoBehaviour { [field: SerializeField] public I B { get; set; } }",
        "[field: SerializeReference]")]
    [TestCase("partial class A { [Observable] int hp; void Hit(A other) => other.hp -= 1; }", "other.Hp -= 1")]
    [TestCase("partial class A { [Observable] int hp; void Hit() { hp--; } }", "{ Hp--; }")]
    [TestCase("class A { [ReadOnly] int b => 1; }", "[ShowInInspector]")]
    [TestCase(
        "[TenonSerializable] partial class A : MonoBehaviour, ISerializationCallbackReceiver { [Serialize] int? a; "
        + "void ISerializationCallbackReceiver.OnBeforeSerialize() { } void ISerializationCallbackReceiver.OnAfterDeserialize() { } }",
        "void OnBeforeSerialize() { } void OnAfterDeserialize() { }")]
    public async Task A_fix_leaves_code_that_has_no_finding(string code, string expected)
    {
        var unity = UnityCompiler.For();
        var empty = unity.GameWithRuntime();
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("Game", LanguageNames.CSharp).WithParseOptions(unity.Options)
            .WithCompilationOptions(empty.Options)
            .WithMetadataReferences(empty.References).AddDocument("A.cs", Start + code);
        async Task<Diagnostic[]> Findings()
        {
            unity.Generate(await document.Project.GetCompilationAsync(), out var faults);
            return [.. faults.Where(
                fault => fault.Severity == DiagnosticSeverity.Error || fault.Id.StartsWith("TEN", StringComparison.Ordinal))];
        }

        var finding = (await Findings()).Single();
        var fix = UnityCompiler.Load(UnityCompiler.InPackage("Analyzers/Tenon.CodeFixes.dll")).GetExportedTypes()
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type))
            .Single(candidate => candidate.FixableDiagnosticIds.Contains(finding.Id));
        CodeAction action = null;
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (offered, _) => action = offered, default));
        document = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>()
            .Single().ChangedSolution.GetDocument(document.Id);

        Assert.That(NewId().Replace((await document.GetTextAsync()).ToString().ReplaceLineEndings("\n"), "*"), Does.Contain(expected));
        Assert.That(await Findings(), Is.Empty);
    }

    [GeneratedRegex("[0-9a-f]{32}")]
    private static partial Regex NewId();
}
