using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Serialization;

/// <summary>Finds what in a type cannot be stored. It says nothing of another assembly's private fields, which it cannot see.</summary>
internal sealed class Storability(Compilation compilation)
{
    /// <summary>A generic type can mention ever larger forms of itself.</summary>
    private const int TypesVisited = 500;

    private readonly Lazy<HashSet<ISymbol>> _converted = new(() => ConvertedTypes(compilation));

    /// <summary>The reason, or null if the type and all that it holds can be stored.</summary>
    public string? WhyNot(ITypeSymbol type) => WhyNot(type, new HashSet<ISymbol>(SymbolEqualityComparer.Default));

    private static HashSet<ISymbol> ConvertedTypes(Compilation compilation)
    {
        var converter = compilation.GetTypeByMetadataName("Tenon.ValueConverter`2");
        var converted = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var types = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Modules.Any(
                module => module.ReferencedAssemblies.Any(name => name.Name == converter?.ContainingAssembly.Name)))
            .Append(compilation.Assembly)
            .SelectMany(assembly => assembly.GlobalNamespace.AllTypes());
        foreach (var levels in types.Select(type => type.SelfAndBases()))
        {
            if (levels.FirstOrDefault(level => SymbolEqualityComparer.Default.Equals(level.OriginalDefinition, converter)) is { } found)
                converted.Add(found.TypeArguments[0] is var type && IsOpen(type) ? type.OriginalDefinition : type);
        }

        return converted;
    }

    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen));

    private static bool HasOnlyPublicFields(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToArray() is { Length: > 0 } fields
        && fields.All(field => field.DeclaredAccessibility == Accessibility.Public);

    private static bool IsAllState(INamedTypeSymbol type) =>
        type.IsValueType || type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable);

    private string? WhyNot(ITypeSymbol type, HashSet<ISymbol> seen) =>
        seen.Count < TypesVisited && seen.Add(type) && WhyNotUnconverted(type, seen) is { } reason && !IsConverted(type) ? reason : null;

    private bool IsConverted(ITypeSymbol type) => ((type as INamedTypeSymbol)?.SelfAndBases().Cast<ITypeSymbol>() ?? [type])
        .Any(level => _converted.Value.Contains(level) || _converted.Value.Contains(level.OriginalDefinition));

    private string? WhyNotUnconverted(ITypeSymbol type, HashSet<ISymbol> seen)
    {
        var name = $"'{type.Short()}'";
        if (type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer
            || type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr)
        {
            return name + " is an address in memory";
        }

        if (type.TypeKind == TypeKind.Delegate || type.SpecialType is SpecialType.System_Delegate or SpecialType.System_MulticastDelegate)
            return name + " is a delegate";
        if (type is IArrayTypeSymbol array)
            return WhyNot(array.ElementType, seen);
        if (type is not INamedTypeSymbol { TypeKind: not (TypeKind.Error or TypeKind.Enum) } named || named.IsUnityObject())
            return null;
        if (FrameworkTypes.IsBuiltIn(named))
            return named.TypeArguments.Select(argument => WhyNot(argument, seen)).FirstOrDefault(reason => reason is not null);
        if (named.IsAbstract)
            return null;
        if (named.IsFramework())
            return named.IsValueType && HasOnlyPublicFields(named) ? null : name + " is a framework type with private state";
        if (named.Has("System.Runtime.CompilerServices.InlineArrayAttribute"))
            return name + " is a fixed-size buffer";
        return WhyNotInside(named, name, seen);
    }

    private string? WhyNotInside(INamedTypeSymbol type, string name, HashSet<ISymbol> seen)
    {
        var framework = type.SelfAndBases().FirstOrDefault(level => level.IsFramework());
        if (framework is not null && WhyNot(framework, seen) is { } inherited)
            return inherited;
        var levels = type.SelfAndBases().Where(level => !level.DeclaringSyntaxReferences.IsEmpty).ToArray();
        var isAllVisible = levels.Length == type.SelfAndBases().Count();
        if (isAllVisible && IsAllState(type) && levels.SelectMany(StoredFields.Candidates).Any()
            && !levels.SelectMany(StoredFields.Of).Any())
        {
            return $"none of the fields of {name} is public or has [Serialize]";
        }

        // A marked type answers for its own members.
        return levels.Where(level => !level.Has(StoredFields.Mark) || level.IsGenericType).SelectMany(StoredFields.Of)
            .Where(field => !field.ContainingType.Has(StoredFields.Mark) || IsOpen(field.OriginalDefinition.Type))
            .Select(field => WhyNot(field.Type, seen) is { } reason
                ? $"in '{field.ContainingType.Name}.{field.Declared().Name}', {reason}"
                : null)
            .FirstOrDefault(reason => reason is not null);
    }
}
