using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Schema;

namespace Tenon.Generators.Storage;

/// <summary>Writes the expressions that put a shape's lowering together. Every type argument is spelled out for AOT compilers.</summary>
internal sealed class LoweringCode
{
    public const string Services = "global::Tenon.CompilerServices.";

    private const string Core = Services + "Lowerings.";
    private const string Unity = Services + "UnityLowerings.";
    private const string Collections = "global::System.Collections.Generic.";

    public List<string> Declarations { get; } = [];

    /// <summary>Declares the lowering of a shape and of its parts, and returns its name.</summary>
    public string Declare(StoredShape<ITypeSymbol> shape, string member)
    {
        var parts = shape.Kind == ShapeKind.Native ? [] : shape.Parts.Select(part => Declare(part, member)).ToArray();
        var name = $"__lowering{Declarations.Count}";
        Declarations.Add($"public static readonly {Services}Lowering<{shape.Type.Code()}, {shape.StoredType.Code()}> {name} = "
            + Expression(shape, parts, SymbolDisplay.FormatLiteral(member, quote: true)) + ";");
        return name;
    }

    private static string Expression(StoredShape<ITypeSymbol> shape, string[] parts, string member)
    {
        var type = shape.Type.Code();
        var arguments = string.Join(", ", shape.Parts.Select(part => part.Type.Code()));
        string Creation(string standIn) =>
            shape.Type is IArrayTypeSymbol ? "null"
                : $"() => new {(shape.Type.IsAbstract ? $"{Collections}{standIn}<{arguments}>" : type)}()";
        return shape.Kind switch
        {
            ShapeKind.Text => $"{Unity}Text<{type}>({member})",
            ShapeKind.Polymorphic => $"{Unity}Polymorphic<{type}>({member})",
            ShapeKind.WideEnum => Composed(shape, $"s = ({shape.StoredType.Code()})v;", $"({type})s"),
            ShapeKind.Nullable => $"{Core}Nullable({parts[0]})",
            ShapeKind.Pair => Record(shape, parts, "KeyValuePair", ["Key", "Value"], ["key", "value"]),
            ShapeKind.Tuple => Record(shape, parts, shape.Type.IsValueType ? "ValueTuple" : "Tuple",
                [.. parts.Select((_, i) => i < 7 ? $"Item{i + 1}" : "Rest")], [.. parts.Select((_, i) => $"item{i + 1}")]),
            ShapeKind.Sequence => $"{Core}Sequence<{type}, {Item(shape)}>({ItemLowering(shape, parts)}, {Creation("List")})",
            ShapeKind.Set => $"{Core}Set<{type}, {Item(shape)}>({ItemLowering(shape, parts)}, {Creation("HashSet")})",
            ShapeKind.Map => $"{Core}Map<{type}, {arguments}, {string.Join(", ", shape.Parts.Select(part => part.StoredType.Code()))}>"
                + $"({parts[0]}, {parts[1]}, {Creation("Dictionary")})",
            ShapeKind.Grid => Enumerable.Range(1, shape.Rank - 1).Aggregate(
                $"{Core}Grid<{type}, {Item(shape)}>({ItemLowering(shape, parts)}, (a, i) => ref a[{Indices(shape.Rank)}])",
                (inner, _) => $"{Core}Grid({inner})"),
            _ => $"{Unity}Native<{type}>()",
        };
    }

    private static string Item(StoredShape<ITypeSymbol> list) => list.Parts[0] is { IsList: true } inner
        ? $"{inner.Type.Code()}, {Services}Row<{inner.StoredType.Code()}>"
        : $"{list.Parts[0].Type.Code()}, {list.Parts[0].StoredType.Code()}";

    private static string ItemLowering(StoredShape<ITypeSymbol> list, string[] parts) => list.Parts[0].IsList ? $"{Core}Row({parts[0]})"
        : parts[0];

    private static string Indices(int rank) => string.Join(", ", Enumerable.Range(0, rank).Select(dimension =>
        "i" + string.Concat(Enumerable.Range(dimension + 1, rank - dimension - 1).Select(later => $" / a.GetLength({later})"))
        + $" % a.GetLength({dimension})"));

    // Only Tuple is a class, and a null one is stored as its defaults.
    private static string Record(StoredShape<ITypeSymbol> shape, string[] parts, string name, string[] members, string[] fields)
    {
        string Read(string from, int i) => shape.Type.IsValueType ? $"{from}.{members[i]}"
            : $"{from} is null ? default : {from}.{members[i]}";
        var type =
            $"{(name == "KeyValuePair" ? Collections : "global::System.")}{name}<{string.Join(", ", shape.Parts.Select(part => part.Type.Code()))}>";
        return Composed(
            shape,
            string.Join(" ", parts.Select((part, i) => $"{part}.Store({Read("v", i)}, ref s.{fields[i]});")),
            $"new {type}({string.Join(", ", parts.Select((part, i) => $"{part}.Load(s.{fields[i]}, {Read("c", i)})"))})");
    }

    private static string Composed(StoredShape<ITypeSymbol> shape, string store, string load)
    {
        var (type, stored) = (shape.Type.Code(), shape.StoredType.Code());
        return $"{Core}Composed<{type}, {stored}>(({type} v, ref {stored} s) => {{ {store} }}, (s, c) => {load})";
    }
}
