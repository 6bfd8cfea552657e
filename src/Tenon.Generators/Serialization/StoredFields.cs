using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Serialization;

/// <summary>Which fields of a type are stored. MemberRules in Tenon.Core applies the same rules through reflection.</summary>
internal static class StoredFields
{
    public const string Mark = "Tenon.TenonSerializableAttribute";
    public const string Serialize = "Tenon.SerializeAttribute";

    /// <summary>The stored fields that the type itself declares, those behind auto-properties included.</summary>
    public static IEnumerable<IFieldSymbol> Of(INamedTypeSymbol type) => Candidates(type).Where(IsStored);

    /// <summary>The instance fields that no attribute leaves out.</summary>
    public static IEnumerable<IFieldSymbol> Candidates(INamedTypeSymbol type) => type.GetMembers().OfType<IFieldSymbol>()
        .Where(field => !field.IsStatic && !Has(field, "Tenon.DontSerializeAttribute") && !Has(field, "System.NonSerializedAttribute"));

    /// <summary>The field or property as the source declares it.</summary>
    public static ISymbol Declared(this IFieldSymbol field) => field.AssociatedSymbol ?? field;

    public static IEnumerable<AttributeData> AttributesOf(IFieldSymbol field, string name) =>
        field.Attributes(name).Concat(field.AssociatedSymbol?.Attributes(name) ?? []);

    private static bool IsStored(IFieldSymbol field) => field.Declared().DeclaredAccessibility == Accessibility.Public
        || Has(field, Serialize) || Has(field, "UnityEngine.SerializeField") || Has(field, "UnityEngine.SerializeReference");

    private static bool Has(IFieldSymbol field, string attribute) => AttributesOf(field, attribute).Any();
}
