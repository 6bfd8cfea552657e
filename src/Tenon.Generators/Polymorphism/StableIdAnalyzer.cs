using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tenon.Generators.Polymorphism;

/// <summary>Finds classes that a <c>StableReference</c> should hold and cannot, and ids that are used twice.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StableIdAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor CannotBeHeld = Rules.Warning(
        "TEN011", "A class needs an id for StableReference", "A StableReference<{0}> cannot hold '{1}': {2}");

    private static readonly DiagnosticDescriptor Duplicate = Rules.Error(
        "TEN012", "Two types have one id", "The id '{0}' of '{1}' is also that of '{2}'");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(CannotBeHeld, Duplicate);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(StableIds.Attribute) is not { } attribute)
                return;
            var index = new Lazy<Index>(() => new Index(start.Compilation, attribute.ContainingAssembly));
            start.RegisterSymbolAction(symbol => Check(symbol, (INamedTypeSymbol)symbol.Symbol, index.Value), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type, Index index)
    {
        if (StableIds.Of(type) is { } id && index.ById[id].FirstOrDefault(
            other => !SymbolEqualityComparer.Default.Equals(other, type)) is { } twin)
        {
            context.ReportDiagnostic(Diagnostic.Create(Duplicate, type.Locations[0], id, type.Name, twin.ToDisplayString()));
        }

        if (WhyNotHeld(type) is { } reason && index.Held.FirstOrDefault(held => IsA(type, held)) is { } wanted)
        {
            var missing = new[] { StableIds.Of(type) is null && !type.Has(StableIds.Guid) ? "Tenon.StableId" : null,
                type.IsSerializable ? null : "System.Serializable" };
            var fix = ImmutableDictionary<string, string?>.Empty.Add("Attributes", string.Join(" ", missing.OfType<string>()));
            context.ReportDiagnostic(Diagnostic.Create(CannotBeHeld, type.Locations[0], fix, wanted.Short(), type.Name, reason));
        }

        // A class from another assembly was compiled before anything asked for its id.
        foreach (var field in type.GetMembers().OfType<IFieldSymbol>())
        {
            foreach (var held in HeldBy(field.Type))
            {
                if (index.Foreign.FirstOrDefault(other => IsA(other, held) && WhyNotHeld(other) is not null) is { } other)
                {
                    context.ReportDiagnostic(Diagnostic.Create(CannotBeHeld, (field.AssociatedSymbol ?? field).Locations[0], held.Short(),
                        other.Name, WhyNotHeld(other)));
                }
            }
        }
    }

    private static string? WhyNotHeld(INamedTypeSymbol type) => !StableIds.IsConcrete(type) || type.IsUnityObject() ? null
        : StableIds.Of(type) is null && !type.Has(StableIds.Guid) ? (type.IsGenericType ? null : "it has no [StableId]")
        : StableIds.WhyNoWrapper(type);

    private static bool IsA(INamedTypeSymbol type, ITypeSymbol held) =>
        type.SelfAndBases().Concat(type.AllInterfaces).Contains(held, SymbolEqualityComparer.Default);

    private static IEnumerable<ITypeSymbol> HeldBy(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HeldBy(array.ElementType),
        INamedTypeSymbol { Name: "StableReference", Arity: 1 } named when named.FullName() == "Tenon.StableReference" =>
            named.TypeArguments,
        INamedTypeSymbol named => named.TypeArguments.SelectMany(HeldBy),
        _ => [],
    };

    /// <summary>What this assembly and the others that use Tenon declare.</summary>
    private sealed class Index
    {
        public Index(Compilation compilation, IAssemblySymbol tenon)
        {
            Foreign = [.. StableIds.Neighbours(compilation)
                .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(name => name.Name == tenon.Name)))
                .SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
                .Where(type => type.CanBeReferencedByName)];
            var all = compilation.Assembly.GlobalNamespace.AllTypes().Concat(Foreign).ToArray();
            ById = all.Where(type => StableIds.Of(type) is not null).ToLookup(type => StableIds.Of(type)!);
            Held = [.. all.SelectMany(type => type.GetMembers())
                .SelectMany(member => member is IFieldSymbol field ? HeldBy(field.Type) : member is IPropertySymbol property
                    ? HeldBy(property.Type) : [])
                .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)];
        }

        public INamedTypeSymbol[] Foreign { get; }

        public ILookup<string, INamedTypeSymbol> ById { get; }

        public ITypeSymbol[] Held { get; }
    }
}
