using System.Collections.Immutable;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tenon.Generators.Serialization;

/// <summary>Checks that a <c>[TenonSerializable]</c> type can have code generated, and that its members can be stored.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SerializableTypeAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor NotExtensible = Rules.Error(
        "TEN001", "A marked type must be partial", "No code can be generated for '{0}' because {1}");

    private static readonly DiagnosticDescriptor NotStorable = Rules.Error(
        "TEN002", "A member cannot be stored",
        "'{0}' cannot be stored: {1}. Leave it out with [DontSerialize], or write a ValueConverter.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(NotExtensible, NotStorable);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var storability = new Storability(start.Compilation);
            start.RegisterSymbolAction(symbol => Check(symbol, storability), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, Storability storability)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.Has(StoredFields.Mark))
            return;
        if (LayoutParser.WhyNotExtensible(type) is { } closed)
            context.ReportDiagnostic(Diagnostic.Create(NotExtensible, type.Locations[0], type.Name, closed));

        // What is inherited from an unmarked base has nobody else to answer for it.
        var levels = type.SelfAndBases().TakeWhile((level, i) => i == 0 || !level.Has(StoredFields.Mark)).ToArray();
        foreach (var field in levels.Where(level => !level.DeclaringSyntaxReferences.IsEmpty).SelectMany(StoredFields.Of))
        {
            var member = field.Declared();
            var isOwn = SymbolEqualityComparer.Default.Equals(field.ContainingType, type);
            if ((field.IsFixedSizeBuffer ? "it is a fixed-size buffer" : storability.WhyNot(field.Type)) is { } reason)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(NotStorable, (isOwn ? member : type).Locations[0], $"{type.Name}.{member.Name}", reason));
            }
        }

        if (levels.FirstOrDefault(level => level.IsFramework()) is { } framework && storability.WhyNot(framework) is { } inherited)
            context.ReportDiagnostic(Diagnostic.Create(NotStorable, type.Locations[0], type.Name, inherited));
    }
}
