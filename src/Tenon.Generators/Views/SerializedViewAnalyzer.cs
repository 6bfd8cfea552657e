using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tenon.Generators.Views;

/// <summary>Says why a <c>[SerializedView]</c> type gets no view.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SerializedViewAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor NoView = Rules.Error("TEN020",
        "A marked type cannot have a view", "'{0}' gets no view: {1}");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(NoView);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(
            static symbol =>
            {
                if (symbol.Symbol is INamedTypeSymbol type && type.Has(ViewNames.Mark) && ViewNames.FaultOf(type) is { } fault)
                    symbol.ReportDiagnostic(Diagnostic.Create(NoView, type.Locations[0], type.Name, fault));
            },
            SymbolKind.NamedType);
    }
}
