using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tenon.Tests.Package;

/// <summary>Compiles as one version of Unity does: Roslyn 4.3, C# 9, .NET Standard 2.1, and the generators that are committed.</summary>
internal sealed class UnityCompiler
{
    private static readonly string Packages =
        typeof(UnityCompiler).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Packages").Value;

    private static readonly MetadataReference[] Framework =
    [
        .. "netstandard mscorlib System System.Core System.Xml".Split(' ')
            .Select(name =>
                MetadataReference.CreateFromFile(Path.Combine(Packages, $"netstandard.library.ref/2.1.0/ref/netstandard2.1/{name}.dll"))),
    ];

    private static readonly AnalyzerFileReference Shipped = new(InPackage("Analyzers/Tenon.Generators.dll"), new Loader());
    private static readonly ConcurrentDictionary<(string, bool), UnityCompiler> Known = new();

    private UnityCompiler(string version, bool isEditor)
    {
        var releases = new[] { 2020, 2021, 2022, 2023, 6000 }.SelectMany(_ => Enumerable.Range(0, 10),
            (major, minor) => new Version(major, minor));
        var symbols = releases.Where(release => release <= Version.Parse(version))
            .Select(release => $"UNITY_{release.Major}_{release.Minor}_OR_NEWER");
        Options = new CSharpParseOptions(LanguageVersion.CSharp9,
            preprocessorSymbols: [.. symbols, "NETSTANDARD2_1", isEditor ? "UNITY_EDITOR" : "ENABLE_IL2CPP"]);
        var engine = Create("UnityEngine", FilesIn("tests/UnityStandIn/Engine")).ToMetadataReference();
        Engine = isEditor ? [engine, Create("UnityEditor", FilesIn("tests/UnityStandIn/Editor"), engine).ToMetadataReference()] : [engine];
    }

    public static MetadataReference NUnit { get; } =
        MetadataReference.CreateFromFile(Path.Combine(Packages, "nunit/3.6.0/lib/net35/nunit.framework.dll"));

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers => Shipped.GetAnalyzers(LanguageNames.CSharp);

    public CSharpParseOptions Options { get; }

    public MetadataReference[] Engine { get; }

    public static UnityCompiler For(string version = "2022.3", bool isEditor = true) =>
        Known.GetOrAdd((version, isEditor), _ => new UnityCompiler(version, isEditor));

    public static string InPackage(string path) => Path.Combine(Prerequisites.RepositoryRoot, "package", path);

    public static Assembly Load(string path) => Assembly.LoadFrom(path);

    public IEnumerable<SyntaxTree> FilesIn(string folder) =>
        Directory.GetFiles(Path.Combine(Prerequisites.RepositoryRoot, folder), "*.cs", SearchOption.AllDirectories)
        .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), Options, path));

    public static CSharpCompilation Create(string name, IEnumerable<SyntaxTree> trees, params IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create(name, trees, [.. Framework, .. references],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>A game's assembly of one script, which sees the engine and Tenon.Core.</summary>
    public CSharpCompilation Game(string code, params MetadataReference[] references) => Create(
        "Game" + references.Length,
        [CSharpSyntaxTree.ParseText("using System; using System.Collections.Generic; using Tenon; using UnityEngine;\n" + code, Options)],
        [.. Engine, Create("Tenon.Core",
            FilesIn("package/Runtime/Core/Attributes").Where(tree => tree.FilePath.Contains("ViewAttribute", StringComparison.Ordinal)))
                .ToMetadataReference(), .. references]);

    /// <summary>An empty assembly that sees the engine and the whole of Tenon's runtime.</summary>
    public CSharpCompilation GameWithRuntime()
    {
        var core = Create("Tenon.Core", FilesIn("package/Runtime/Core")).ToMetadataReference();
        return Create("Game", [],
            [.. Engine, core, Create("Tenon.Unity", FilesIn("package/Runtime/Unity"), [.. Engine, core]).ToMetadataReference()]);
    }

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        Shipped.GetGenerators(LanguageNames.CSharp), parseOptions: Options,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Adds the generated code. The result's errors and warnings, the analyzers' among them, come back beside it.</summary>
    public Compilation Generate(Compilation compilation, out Diagnostic[] faults)
    {
        Driver().RunGeneratorsAndUpdateCompilation(compilation, out var output, out var crashes);
        faults = [.. crashes.Concat(output.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync().Result)
            .Where(found => found.Severity >= DiagnosticSeverity.Warning)];
        return output;
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Load(fullPath);
    }
}
