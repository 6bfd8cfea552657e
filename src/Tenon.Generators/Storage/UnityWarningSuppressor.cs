using System.Collections.Immutable;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Tenon.Generators.Serialization;

namespace Tenon.Generators.Storage;

/// <summary>From 6.5 Unity warns of fields that it cannot save. That is untrue of a member which Tenon stores.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnityWarningSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.CreateRange(
        new[] { "UAC1001", "UAC1009", "UAC1010", "UAC1011", "UAC1015" }.Select(id =>
            new SuppressionDescriptor("TEN" + id, id, "Tenon stores this [Serialize] member in a field that Unity saves.")));

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var rules = new SymbolLowering(context.Compilation);
        foreach (var warning in context.ReportedDiagnostics)
        {
            var member = warning.Location.SourceTree?.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan)
                .FirstAncestorOrSelf<MemberDeclarationSyntax>();
            var declaration = (member as FieldDeclarationSyntax)?.Declaration.Variables[0] ?? (SyntaxNode?)member;
            if (declaration is not null
                && context.GetSemanticModel(declaration.SyntaxTree)
                    .GetDeclaredSymbol(declaration, context.CancellationToken) is { ContainingType: { } owner } symbol
                && symbol.Has(StoredFields.Serialize) && rules.Serves(owner))
            {
                context.ReportSuppression(
                    Suppression.Create(SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == warning.Id), warning));
            }
        }
    }
}
