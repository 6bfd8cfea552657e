using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using NUnit.Framework;
using Tenon.Generators.Serialization;

namespace Tenon.Tests.Generators;

/// <summary>Compiles as Unity does: Roslyn 4.3 and C# 9.</summary>
internal static class Compiler
{
    public const string Usings = "using System; using System.Collections.Generic; using Tenon;\n";

    public static readonly CSharpParseOptions CSharp9 = new(LanguageVersion.CSharp9);

    public static readonly MetadataReference[] Framework =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "*.dll")
            .Where(path => Path.GetFileName(path) is var name && !name.Contains("Native")
                && name.Split('.')[0] is "System" or "netstandard" or "mscorlib")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(SerializerGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)),
    ];

    private static readonly MetadataReference Core = MetadataReference.CreateFromFile(typeof(Serializer).Assembly.Location);

    public static CSharpCompilation Create(params IEnumerable<string> sources) => CSharpCompilation.Create(
        "Game" + Guid.NewGuid().ToString("N"),
        sources.Select(source => CSharpSyntaxTree.ParseText(source, CSharp9)),
        [.. Framework, Core],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

    /// <summary>A game's assembly, which also sees the engine and Tenon.Unity.</summary>
    public static CSharpCompilation InUnity(string source, params string[] versions) => Create()
        .AddSyntaxTrees(CSharpSyntaxTree.ParseText(
            Usings + "using UnityEngine;\n" + source, CSharp9.WithPreprocessorSymbols(
                versions.Select(version => $"UNITY_{version}_OR_NEWER"))))
        .AddReferences(
            MetadataReference.CreateFromFile(typeof(UnityEngine.Object).Assembly.Location),
            MetadataReference.CreateFromFile(typeof(StableReference<>).Assembly.Location));

    public static GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        typeof(SerializerGenerator).Assembly.GetTypes().Where(type => type.IsDefined(typeof(GeneratorAttribute)))
            .OrderBy(type => type != typeof(SerializerGenerator))
            .Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)).AsSourceGenerator()),
        parseOptions: CSharp9,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>
    /// Adds the generated code, which must compile with not so much as a warning. The files that come back leave out the accessors of
    /// fields, which <see cref="FieldAccessTests"/> counts.
    /// </summary>
    public static Compilation Generate(this Compilation compilation, out string[] generated)
    {
        var result = Driver().WithUpdatedParseOptions(compilation.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out var crashes).GetRunResult();
        generated = [.. result.GeneratedTrees.Except(FieldAccessTests.FilesOf(result)).Select(tree => tree.ToString())];
        var faults = output.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error
            || (found.Severity == DiagnosticSeverity.Warning && result.GeneratedTrees.Contains(found.Location.SourceTree)));
        Assert.That(crashes.Concat(faults), Is.Empty);
        return output;
    }

    /// <summary>Each finding as its id and the text that it points at.</summary>
    public static string[] Findings(this Compilation compilation) =>
    [
        .. compilation.Generate(out _).WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync().Result
            .OrderBy(found => found.Location.SourceSpan.Start)
            .Select(found => $"{found.Id} {found.Location.SourceTree?.GetText().ToString(found.Location.SourceSpan) ?? found.ToString()}"),
    ];

    public static byte[] Image(this Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.That(result.Success, Is.True, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    public static Assembly Load(this Compilation compilation) =>
        AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(compilation.Image()));
}
