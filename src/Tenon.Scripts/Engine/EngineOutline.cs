using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Schema;
using Tenon.Scripts.Source;

namespace Tenon.Scripts.Engine;

/// <summary>Stands in for the engine's DLLs where no editor is installed.</summary>
internal static class EngineOutline
{
    private static readonly Lazy<CSharpCompilation> Compiled = new(() =>
    {
        using var reader = new StreamReader(typeof(EngineOutline).Assembly.GetManifestResourceStream("Outline.txt")!);
        return Compilations.Create(TypeRef.EngineAssembly, [ScriptSyntax.Parse(reader.ReadToEnd())], []);
    });

    public static CSharpCompilation Compilation => Compiled.Value;

    /// <summary>The engine's types, and those of <see cref="TenonOutline"/>.</summary>
    public static PackedType[] ReadTypes() =>
        [.. TypesIn(Compilation.Assembly.GlobalNamespace.GetNamespaceMembers().Single()).Select(Read), .. TenonOutline.ReadTypes()];

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol holder) =>
        holder.GetTypeMembers().Concat(holder.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(TypesIn));

    private static PackedType Read(INamedTypeSymbol symbol)
    {
        var type = SymbolReader.Read(symbol);
        type.Traits |= TypeTraits.Outline
            | (type.Attributes.Any(attribute => attribute.FullName == "CompleteAttribute") ? 0 : TypeTraits.Sketch);
        return new PackedType(type);
    }
}
