using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Schema;
using Tenon.Scripts.Source;

namespace Tenon.Scripts.Engine;

/// <summary>
/// Stands in for Tenon's own package where it is not on disk, as in a checkout without <c>Library</c>. It is made of the package's
/// attributes and field types, which the tool carries as source.
/// </summary>
internal static class TenonOutline
{
    private static readonly Lazy<CSharpCompilation[]> Compiled = new(() =>
    {
        var core = Compile(TypeRef.TenonCore);
        return [core, Compile(TypeRef.TenonUnity)
            .AddReferences(core.ToMetadataReference(), EngineOutline.Compilation.ToMetadataReference())];
    });

    public static IEnumerable<CSharpCompilation> Assemblies => Compiled.Value;

    /// <summary>The types that files can store, which leaves out the attributes.</summary>
    public static IEnumerable<PackedType> ReadTypes() => Assemblies
        .SelectMany(compilation => EngineOutline.TypesIn(compilation.Assembly.GlobalNamespace))
        .Where(type => type.BaseType?.Name.EndsWith("Attribute", StringComparison.Ordinal) != true)
        .Select(type => new PackedType(SymbolReader.Read(type)));

    private static CSharpCompilation Compile(string name)
    {
        var tool = typeof(TenonOutline).Assembly;
        return Compilations.Create(name, tool.GetManifestResourceNames().Where(file => file.StartsWith(name, StringComparison.Ordinal))
            .Select(file =>
        {
            using var reader = new StreamReader(tool.GetManifestResourceStream(file)!);
            return ScriptSyntax.Parse(reader.ReadToEnd());
        }), []);
    }
}
