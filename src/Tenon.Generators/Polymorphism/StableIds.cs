using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Tenon.Storage;

namespace Tenon.Generators.Polymorphism;

/// <summary>Which types have an id, and which of those can be wrapped. <c>StableWrappers</c> says the same of the schema.</summary>
internal static class StableIds
{
    public const string Attribute = "Tenon.StableIdAttribute";
    public const string Guid = "System.Runtime.InteropServices.GuidAttribute";

    public static string? Of(INamedTypeSymbol type) => Argument(type, Attribute)
        ?? (type.IsSerializable && !type.IsFramework() && Argument(type, Guid) is { } guid ? StableNames.IdOfGuid(guid) : null);

    public static bool IsConcrete(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Struct, IsAbstract: false, IsStatic: false, IsRefLikeType: false };

    /// <summary>Why a concrete type can have no wrapper in its own assembly, its id apart; null where it can.</summary>
    public static string? WhyNoWrapper(INamedTypeSymbol type) =>
        type.IsGenericType ? "it is generic, so derive a class that is not"
        : type.SelfAndContainers().Any(level => level.DeclaredAccessibility < Accessibility.Internal || level.HasModifier("file"))
            ? "it must be internal or public"
        : type.IsSerializable ? null
        : "it is not [Serializable]";

    /// <summary>The referenced assemblies that use Tenon, or all but the platform's.</summary>
    public static IEnumerable<IAssemblySymbol> Neighbours(Compilation compilation) => compilation.SourceModule.ReferencedAssemblySymbols
        .Where(assembly => assembly.Name.Split(
            '.')[0] is not ("System" or "mscorlib" or "netstandard" or "UnityEngine" or "UnityEditor" or "Microsoft" or "Mono"));

    private static string? Argument(INamedTypeSymbol type, string attribute) =>
        type.Attributes(attribute).FirstOrDefault()?.ConstructorArguments.FirstOrDefault().Value as string;
}
