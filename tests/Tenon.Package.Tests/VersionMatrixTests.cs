using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Tests.Package;

/// <summary>Compiles the package from its own assembly definitions, so that a wrong reference or option there fails here.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class VersionMatrixTests
{
    [Test]
    public void G1_I12_The_package_and_the_samples_compile_cleanly([Values("2022.3", "6000.0", "6000.3", "6000.7")] string version,
        [Values] bool isEditor)
    {
        var unity = UnityCompiler.For(version, isEditor);
        var definitions = Directory.GetFiles(UnityCompiler.InPackage(""), "*.asmdef", SearchOption.AllDirectories)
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
            var options = CSharpCommandLineParser.Default.Parse(File.ReadAllLines(Path.Combine(definition.Folder, "csc.rsp")),
                definition.Folder, null).CompilationOptions;
            var references = definition.References.Where(other => !other.EndsWith("TestRunner", StringComparison.Ordinal)).Select(Build)
                .Concat(definition.NoEngineReferences ? [] : unity.Engine)
                .Concat(definition.PrecompiledReferences.Select(_ => UnityCompiler.NUnit));
            return built[name] = Clean(UnityCompiler.Create(name, unity.FilesIn(definition.Folder), references).WithOptions(options
                .WithOutputKind(OutputKind.DynamicallyLinkedLibrary).WithAllowUnsafe(definition.AllowUnsafeCode)
                .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default)));
        }

        MetadataReference[] visible = [.. unity.Engine,
            .. definitions.Values.Select(definition => (definition, Reference: Build(definition.Name)))
                .Where(item => item.definition.AutoReferenced).Select(item => item.Reference)];
        Assert.That(built.Keys, isEditor ? Has.Member("Tenon.Editor") : Has.Member("Tenon.Core"));
        foreach (var sample in new[] { "package/Samples~", "samples/Skirmish/Assets" })
        {
            // Unity turns off the warning about fields that only it assigns.
            var scripts = unity.FilesIn(sample).ToLookup(tree => tree.FilePath.Split('/', '\\').Contains("Editor"));
            var game = Clean(UnityCompiler.Create("Assembly-CSharp", scripts[false], visible), "CS0649");
            if (isEditor)
                Clean(UnityCompiler.Create("Assembly-CSharp-Editor", scripts[true], [.. visible, game]));
        }
    }

    [TestCase("6000.3", null)]
    [TestCase("6000.7", "CS0619")]
    public void I12_The_matrix_refuses_what_a_version_has_removed(string version, string fault)
    {
        var unity = UnityCompiler.For(version);
        unity.Generate(unity.Game("class A : MonoBehaviour { int Id => GetInstanceID(); }"), out var faults);
        Assert.That(faults.SingleOrDefault()?.Id, Is.EqualTo(fault));
    }

    private sealed record Definition(
        string Name, string[] References, string[] IncludePlatforms, string[] PrecompiledReferences,
        bool AllowUnsafeCode, bool NoEngineReferences, bool AutoReferenced, string Folder);
}
