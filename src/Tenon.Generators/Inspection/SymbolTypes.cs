using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Generators.Serialization;
using Tenon.Inspection;
using Tenon.Model.Data;

namespace Tenon.Generators.Inspection;

/// <summary>Answers the binder's questions from a compilation, as <c>SchemaTypes</c> does from a schema.</summary>
internal sealed class SymbolTypes(Compilation compilation) : TypeSystem<ITypeSymbol>
{
    private readonly Lazy<ILookup<string, INamedTypeSymbol>> _byName = new(
        () => compilation.GlobalNamespace.AllTypes().ToLookup(type => type.Name));

    public override string NameOf(ITypeSymbol type) => type.MetadataFullName();

    public override string Display(ITypeSymbol type) => type.Short();

    public override IReadOnlyList<ITypeSymbol> ArgumentsOf(ITypeSymbol type) => (type as INamedTypeSymbol)?.TypeArguments.ToArray() ?? [];

    // A serializable class is drawn by its fields, even if it can be enumerated.
    public override ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { SpecialType: not SpecialType.System_String } named when named.IsFramework()
            || !(named.IsSerializable || named.IsUnityObject()) =>
            named.AllInterfaces.Prepend(named).FirstOrDefault(
                face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0]
            ?? (named.AllInterfaces.Prepend(named).Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable)
                ? compilation.ObjectType : null),
        _ => null,
    };

    public override IEnumerable<Signature<ITypeSymbol>> MembersOf(ITypeSymbol type)
    {
        IEnumerable<ITypeSymbol> levels = type switch
        {
            INamedTypeSymbol { TypeKind: TypeKind.Interface } face => face.AllInterfaces.Prepend(face),
            INamedTypeSymbol named => named.SelfAndBases(),
            _ => [],
        };
        return type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.SelectMany(MembersOf)
            : levels.SelectMany(level => level.GetMembers()).Select(member => member switch
        {
            IFieldSymbol { CanBeReferencedByName: true } field =>
                new Signature<ITypeSymbol>(field.Name, field.Type, field.IsStatic, null, field),
            IPropertySymbol { IsIndexer: false, GetMethod: not null } property =>
                new Signature<ITypeSymbol>(property.Name, property.Type, property.IsStatic, null, property),
            IMethodSymbol { MethodKind: MethodKind.Ordinary, Arity: 0 } method when method.Parameters.All(
                given => given.RefKind == RefKind.None) =>
                new Signature<ITypeSymbol>(method.Name, method.ReturnType, method.IsStatic,
                    [.. method.Parameters.Select(given => given.Type)], method),
            _ => null,
        }).OfType<Signature<ITypeSymbol>>();
    }

    public override ITypeSymbol? FindType(string name, ITypeSymbol owner)
    {
        static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type) =>
            (type is IArrayTypeSymbol array ? Parts(array.ElementType) : (type as INamedTypeSymbol)?.TypeArguments.SelectMany(Parts)
                ?? []).Prepend(type);
        bool Fits(INamedTypeSymbol type) => type.Arity == 0 && ("." + type.FullName()).EndsWith("." + name, StringComparison.Ordinal);
        int Nearness(INamedTypeSymbol type) => type.FullName().Zip(NameOf(owner) + ".", (a, b) => a == b).TakeWhile(same => same).Count();

        return MembersOf(owner).Where(member => member.Parameters is null).SelectMany(member => Parts(member.Type))
            .OfType<INamedTypeSymbol>().FirstOrDefault(Fits)
            ?? _byName.Value[name.Split('.').Last()].Where(Fits).OrderByDescending(Nearness)
                .ThenBy(type => type.DeclaringSyntaxReferences.IsEmpty)
                .ThenBy(type => type.ContainingNamespace.ToDisplayString() != "UnityEngine").FirstOrDefault();
    }

    public override bool MayBe(ITypeSymbol type, ITypeSymbol target) => type.TypeKind is TypeKind.Error or TypeKind.TypeParameter
        || target.TypeKind is TypeKind.Error
        || ((CSharpCompilation)compilation).ClassifyConversion(type, target) is var conversion
            && (conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing)));

    protected override ValueKinds KindsOfOther(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { TypeKind: not TypeKind.Error, SpecialType: not SpecialType.System_Object } named => named switch
        {
            { TypeKind: TypeKind.Enum } => ValueKinds.Enum,
            { TypeKind: TypeKind.Interface } => ValueKinds.Polymorphic,
            _ when named.IsUnityObject() => ValueKinds.Object,
            _ when IsPair(named) || named.FullName() is "System.ValueTuple" or "System.Tuple" => ValueKinds.Record,
            _ when named.IsFramework() || named.TypeKind == TypeKind.Delegate || named.SelfAndBases().Any(IsEngines) => ValueKinds.Other,
            _ => named.IsAbstract ? ValueKinds.Polymorphic | ValueKinds.Record : ValueKinds.Record,
        },
        _ => ValueKinds.None,
    };

    private static bool IsEngines(INamedTypeSymbol type) => type.FullName().StartsWith("UnityEngine.", StringComparison.Ordinal)
        && !FrameworkTypes.IsBuiltIn(type)
        && (type.ContainingAssembly.Name.EndsWith("Module", StringComparison.Ordinal) || type.ContainingAssembly.GetTypeByMetadataName(
            "UnityEngine.Object") is not null);
}
