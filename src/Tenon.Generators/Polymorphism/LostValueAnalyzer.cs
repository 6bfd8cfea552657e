using System;
using System.Collections.Immutable;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Tenon.Generators.Serialization;
using Tenon.Generators.Storage;
using Tenon.Model.Schema;

namespace Tenon.Generators.Polymorphism;

/// <summary>
/// Finds fields whose value Unity would drop or cut down to the declared class. What Unity 6.5 reports itself is left to it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LostValueAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Lost = Rules.Warning(
        "TEN013", "Unity would drop or slice a field's value",
        "Unity {1}. Give '{0}' {2}, or [NonSerialized] if it is not meant to be saved.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Lost);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var compilation = start.Compilation;
            if (compilation.GetTypeByMetadataName(SymbolLowering.SerializeReference) is null || compilation.GetTypeByMetadataName(
                StoredFields.Mark) is null)
            {
                return;
            }

            var rules = new SymbolLowering(compilation);
            var subclasses = new Lazy<ILookup<ISymbol?, INamedTypeSymbol>>(() => compilation.Assembly.GlobalNamespace.AllTypes()
                .Where(type => type.TypeKind == TypeKind.Class).ToLookup(type => type.BaseType, SymbolEqualityComparer.Default));
            start.RegisterSymbolAction(symbol => Check(symbol, rules, subclasses), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, SymbolLowering rules, Lazy<ILookup<ISymbol?, INamedTypeSymbol>> subclasses)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!SymbolLowering.IsSavedByUnity(type))
            return;
        foreach (var field in type.GetMembers().OfType<IFieldSymbol>().Where(IsMeantForUnity))
        {
            var shape = rules.ShapeOf(field.Type);
            var item = field.Type is IArrayTypeSymbol { Rank: 1 } or INamedTypeSymbol { Name: "List" } && shape.IsList ? shape.Parts[0]
                : shape;
            var isTenons = StoredFields.AttributesOf(field, StoredFields.Serialize).Any();
            var unityWarns = rules.IsAtLeast("6000_5") && item.Type is not INamedTypeSymbol { IsSerializable: true, IsAbstract: true };
            if (item is { Kind: ShapeKind.Native, IsList: false, Type: INamedTypeSymbol { IsSerializable: true, IsSealed: false } declared }
                && !declared.IsUnityObject() && !IsEvent(declared) && subclasses.Value[declared].FirstOrDefault(
                    child => child.IsSerializable) is { } child)
            {
                Report(context, field, $"saves only the fields of '{declared.Name}', so a '{child.Name}' would come back as its base",
                    "UnityEngine.SerializeReference");
            }
            else if (item.Kind == ShapeKind.Polymorphic && !isTenons && !unityWarns)
            {
                Report(context, field, $"does not save a '{item.Type.Short()}'", "UnityEngine.SerializeReference");
            }
            else if (shape.Kind != ShapeKind.Native && field.Has(SymbolLowering.SerializeField) && !isTenons && !rules.IsAtLeast("6000_5")
                && shape.SelfAndParts().All(part => part.Kind != ShapeKind.Unsupported))
            {
                Report(context, field, $"does not save a '{field.Type.Short()}'", "Tenon.Serialize");
            }
        }
    }

    private static bool IsMeantForUnity(IFieldSymbol field) => field is { IsStatic: false, IsReadOnly: false, IsFixedSizeBuffer: false }
        && (field.DeclaredAccessibility == Accessibility.Public || field.Has(SymbolLowering.SerializeField))
        && !field.Has(SymbolLowering.SerializeReference) && !field.Has("System.NonSerializedAttribute");

    // A subclass of an event only gives a generic event a name.
    private static bool IsEvent(INamedTypeSymbol type) => type.FullName().StartsWith("UnityEngine.", StringComparison.Ordinal);

    private static void Report(SymbolAnalysisContext context, IFieldSymbol field, string loss, string attribute) =>
        context.ReportDiagnostic(Diagnostic.Create(
        Lost, field.Declared().Locations[0], ImmutableDictionary<string, string?>.Empty.Add("Attributes", attribute),
        field.Declared().Name, loss, $"[{attribute.Split('.').Last()}]"));
}
