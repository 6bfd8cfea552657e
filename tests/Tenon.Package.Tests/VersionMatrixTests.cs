using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Tests.Package;

/// <summary>Compiles the package from its own assembly definitions, so that a wrong reference or option there fails here.</summary>
[Parallelizable(ParallelScope.All)]
[Category(Lanes.Slow)]
internal sealed class VersionMatrixTests
{
    private static readonly string Skirmish = Path.Combine(Prerequisites.RepositoryRoot, "samples", "Skirmish", "Assets");

    /// <summary>The assemblies that see neither the engine nor its symbols, and so compile alike in every version.</summary>
    private static readonly ConcurrentDictionary<string, Lazy<MetadataReference>> Universal = new();

    [Test]
    public void The_package_and_the_samples_compile_cleanly([Values("2022.3", "6000.0", "6000.3", "6000.7")] string version,
        [Values] bool isEditor)
    {
        var unity = UnityCompiler.For(version, isEditor);
        var definitions = new[] { UnityCompiler.InPackage(""), Skirmish }
            .SelectMany(folder => Directory.GetFiles(folder, "*.asmdef", SearchOption.AllDirectories))
            .Select(path =>
                JsonSerializer.Deserialize<Definition>(File.ReadAllText(path),
                    JsonSerializerOptions.Web) with
                { Folder = Path.GetDirectoryName(path) })
            .Where(definition => isEditor || !definition.IncludePlatforms.Contains("Editor"))
            .ToDictionary(definition => definition.Name);
        var built = new Dictionary<string, MetadataReference>();

        MetadataReference Clean(Compilation compilation, params string[] allowed)
        {
            var output = unity.Generate(compilation, out var faults);
            Assert.That(faults.Where(fault => !allowed.Contains(fault.Id)), Is.Empty, compilation.AssemblyName);
            return output.ToMetadataReference();
        }

        MetadataReference Build(string name)
        {
            if (built.TryGetValue(name, out var done))
                return done;
            var definition = definitions[name];
            var references = definition.References.Where(other => !other.EndsWith("TestRunner", StringComparison.Ordinal)).Select(Build)
                .Concat(definition.NoEngineReferences ? [] : unity.Engine)
                .Concat(definition.PrecompiledReferences.Select(_ => UnityCompiler.NUnit));
            MetadataReference Compile() => Clean(UnityCompiler.Create(name, unity.FilesIn(definition.Folder), references)
                .WithOptions(OptionsIn(definition.Folder).WithAllowUnsafe(definition.AllowUnsafeCode)));
            return built[name] = IsUniversal(name) ? Universal.GetOrAdd(name, _ => new(Compile)).Value : Compile();
        }

        bool IsUniversal(string name) => definitions.GetValueOrDefault(name) is { NoEngineReferences: true } definition
            && definition.References.All(IsUniversal)
            && Directory.GetFiles(definition.Folder, "*.cs", SearchOption.AllDirectories).SelectMany(File.ReadLines)
                .All(line => !line.TrimStart().StartsWith('#') || !(line.Contains("UNITY_") || line.Contains("ENABLE_")));

        var seen = definitions.Values.Select(definition => (definition, Reference: Build(definition.Name)))
            .Where(item => item.definition.AutoReferenced)
            .ToLookup(item => item.definition.Folder.StartsWith(Skirmish, StringComparison.Ordinal), item => item.Reference);
        MetadataReference[] visible = [.. unity.Engine, .. seen[false]];
        Assert.That(built.Keys, Has.Member(isEditor ? "Tenon.Editor" : "Tenon.Core").And.Member("Skirmish.Rules").And.Member("Wards"));

        // Unity turns off the warning about fields that only it assigns.
        var scripts = unity.FilesIn("package/Samples~").ToLookup(tree => tree.FilePath.Split('/', '\\').Contains("Editor"));
        var gallery = Clean(UnityCompiler.Create("Assembly-CSharp", scripts[false], visible), "CS0649");
        if (isEditor)
            Clean(UnityCompiler.Create("Assembly-CSharp-Editor", scripts[true], [.. visible, gallery]));

        var ugui = UnityCompiler.Create("UnityEngine.UI", unity.FilesIn("tests/UnityStandIn/UGui"), unity.Engine).ToMetadataReference();
        var loose = unity.FilesIn(Skirmish)
            .Where(tree => !definitions.Values.Any(definition => tree.FilePath.StartsWith(definition.Folder, StringComparison.Ordinal)));
        Clean(UnityCompiler.Create("Assembly-CSharp", loose, [.. visible, .. seen[true], ugui]).WithOptions(OptionsIn(Skirmish)),
            "CS0649");
    }

    [TestCase("6000.3", null)]
    [TestCase("6000.7", "CS0619")]
    public void The_matrix_refuses_what_a_version_has_removed(string version, string fault)
    {
        var unity = UnityCompiler.For(version);
        unity.Generate(unity.Game("class A : MonoBehaviour { int Id => GetInstanceID(); }"), out var faults);
        Assert.That(faults.SingleOrDefault()?.Id, Is.EqualTo(fault));
    }

    /// <summary>The options of a folder's csc.rsp. In the sample game, one in Assets serves all assemblies.</summary>
    private static CSharpCompilationOptions OptionsIn(string folder)
    {
        var file = Path.Combine(folder.StartsWith(Skirmish, StringComparison.Ordinal) ? Skirmish : folder, "csc.rsp");
        return CSharpCommandLineParser.Default.Parse(File.ReadAllLines(file), folder, null).CompilationOptions
            .WithOutputKind(OutputKind.DynamicallyLinkedLibrary).WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default);
    }

    private sealed record Definition(
        string Name, string[] References, string[] IncludePlatforms, string[] PrecompiledReferences,
        bool AllowUnsafeCode, bool NoEngineReferences, bool AutoReferenced, string Folder);
}
