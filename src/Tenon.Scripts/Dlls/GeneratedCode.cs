using Tenon.Model.Schema;

namespace Tenon.Scripts.Dlls;

/// <summary>Learns what source generators added to an assembly from the DLL that Unity built.</summary>
internal static class GeneratedCode
{
    /// <summary>The scripts' types, with the built members of partial ones, and then the types that only the DLL has.</summary>
    public static IEnumerable<PackedType> Merge(IReadOnlyDictionary<string, PackedType> scripts, PackedType[] built)
    {
        var byName = built.DistinctBy(type => type.FullName).ToDictionary(type => type.FullName);
        return scripts.Values.Select(type => byName.TryGetValue(type.FullName, out var twin) ? Complete(type, twin) : type).Concat(built);
    }

    private static PackedType Complete(PackedType source, PackedType built)
    {
        if (!source.Schema.Has(TypeTraits.MayBeExtended))
            return source;
        var (type, twin) = (source.Schema, built.Schema);
        return new PackedType(
            new TypeSchema(type.Assembly, type.FullName, type.Category, (type.Traits | twin.Traits) & ~TypeTraits.MayBeExtended)
            {
                TypeParameters = type.TypeParameters,
                BaseType = type.BaseType ?? twin.BaseType,
                Interfaces = [.. type.Interfaces.UnionBy(twin.Interfaces, implemented => implemented.ToString())],
                Constraints = type.Constraints,
                Attributes = type.Attributes,
                Properties = type.Properties,
                Fields = [.. type.Fields.UnionBy(twin.Fields, field => field.Name)],
                Methods = [.. type.Methods.UnionBy(twin.Methods, method => method.ToString())],
            });
    }
}
