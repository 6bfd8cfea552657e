using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NUnit.Framework;
using Tenon.Generators.Members;

namespace Tenon.Tests.Generators;

public sealed class FieldAccessTests
{
    private const string Types = """
        [TenonSerializable] partial class Unit { int health; readonly int id; const int Most = 1; }
        [TenonSerializable] partial class Empty { public int Auto { get; set; } }
        class Unmarked { int health; }
        """;

    public static IEnumerable<SyntaxTree> FilesOf(GeneratorDriverRunResult run) =>
        ResultOf(run).GeneratedSources.Select(source => source.SyntaxTree);

    [Test]
    public void A_marked_type_with_fields_gets_one_file_with_a_setter_only_for_what_can_be_set()
    {
        var file = FilesOf(Compiler.Driver().RunGenerators(Compiler.Create(Compiler.Usings + Types)).GetRunResult()).Single();
        Assert.That(file.GetRoot().DescendantTokens().Select(token => token.Text).Where(word => word.Contains("__Tenon")),
            Is.EqualTo(new[] { "__TenonGet_health", "__TenonSet_health", "__TenonGet_id" }));
    }

    [TestCase("class Unmarked { int health; }", "class Unmarked { }", IncrementalStepRunReason.Cached)]
    [TestCase("readonly int id;", "int id;", IncrementalStepRunReason.Modified)]
    public void Only_an_edit_to_the_fields_writes_the_file_again(string old, string now, IncrementalStepRunReason expected)
    {
        var before = Compiler.Create(Compiler.Usings + Types);
        var after = before.RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Compiler.Usings + Types.Replace(old, now), Compiler.CSharp9));
        var run = Compiler.Driver().RunGenerators(before).RunGenerators(after).GetRunResult();
        var reason = ResultOf(run).TrackedSteps["FieldAccess"].SelectMany(step => step.Outputs).Single().Reason;
        Assert.That(reason == IncrementalStepRunReason.Unchanged ? IncrementalStepRunReason.Cached : reason, Is.EqualTo(expected));
    }

    private static GeneratorRunResult ResultOf(GeneratorDriverRunResult run) =>
        run.Results.Single(result => result.Generator.GetGeneratorType() == typeof(FieldAccessGenerator));
}
