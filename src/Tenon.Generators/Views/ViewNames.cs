using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Views;

/// <summary>Which types can have a view, and what it is called.</summary>
internal static class ViewNames
{
    public const string Mark = "Tenon.SerializedViewAttribute";

    /// <summary>
    /// The name beside the outermost type: <c>UnitSerializedView</c>, or <c>Unit_StatsSerializedView</c> for a nested type.
    /// </summary>
    public static string Of(INamedTypeSymbol type) =>
        string.Join("_", type.SelfAndContainers().Reverse().Select(level => level.Name)) + "SerializedView";

    /// <summary>The view that a type from another assembly has there.</summary>
    public static INamedTypeSymbol? CompiledViewOf(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty && type.Has(Mark)
            ? type.ContainingNamespace.GetTypeMembers(Of(type)).FirstOrDefault() : null;

    public static bool IsSerializable(INamedTypeSymbol type) => type.IsSerializable || type.Has("System.SerializableAttribute");

    /// <summary>Why a marked type gets no view, as a clause; null where it gets one.</summary>
    public static string? FaultOf(INamedTypeSymbol type)
    {
        if (type.IsStatic || type.IsRefLikeType || !(type.IsUnityObject() || IsSerializable(type)))
            return "it is neither a Unity object nor [Serializable]";
        var name = Of(type);
        var space = type.ContainingNamespace;
        var isTaken = space.GetMembers(name).Any(other => !other.Has("System.CodeDom.Compiler.GeneratedCodeAttribute"))
            || space.GetTypeMembers().Where(other => name.StartsWith(other.Name, System.StringComparison.Ordinal)).SelectMany(SelfAndNested)
                .Any(other => other.Has(Mark) && Of(other) == name && !SymbolEqualityComparer.Default.Equals(other, type));
        return isTaken ? $"another type, or its view, is called '{name}'" : null;
    }

    private static IEnumerable<INamedTypeSymbol> SelfAndNested(INamedTypeSymbol type) =>
        type.GetTypeMembers().SelectMany(SelfAndNested).Prepend(type);
}
