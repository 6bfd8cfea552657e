using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Model.Project;

namespace Tenon.Scripts.Source;

/// <summary>Recognises code that expects a name to be missing.</summary>
internal static class Probes
{
    public static bool IsProbe(InvocationExpressionSyntax call, NameKind kind) => kind switch
    {
        NameKind.Tag or NameKind.InputAxis =>
            call.Ancestors().OfType<BlockSyntax>().Any(block => block.Parent is TryStatementSyntax { Catches.Count: > 0 }),
        NameKind.Scene => AsksFirst(call),
        NameKind.Layer => IsTested(call),
        _ => false,
    };

    private static bool AsksFirst(InvocationExpressionSyntax load) => load.FirstAncestorOrSelf<MemberDeclarationSyntax>()!.DescendantNodes()
        .OfType<InvocationExpressionSyntax>()
        .Any(call => NameFinder.LastName(call.Expression) is "CanStreamedLevelBeLoaded" or "GetBuildIndexByScenePath"
            && call.ArgumentList.Arguments.FirstOrDefault()?.ToString() == load.ArgumentList.Arguments[0].ToString());

    // The result is compared with -1 in place, or through the local or field that takes it.
    private static bool IsTested(ExpressionSyntax call)
    {
        var (variable, isLocal) = call.Parent switch
        {
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declared } =>
                (declared.Identifier.ValueText, declared.Parent?.Parent is not FieldDeclarationSyntax),
            AssignmentExpressionSyntax { Left: IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } } set =>
                (NameFinder.LastName(set.Left), false),
            _ => (null, true),
        };
        var scope = isLocal ? call.FirstAncestorOrSelf<MemberDeclarationSyntax>() : call.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return (scope?.DescendantNodes() ?? []).Select(TestedIn).Any(tested =>
            tested != null && (tested.Span.Contains(call.Span) || (variable != null && NameFinder.LastName(tested) == variable)));
    }

    private static ExpressionSyntax? TestedIn(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax test when IsBound(test.Right, test.OperatorToken) => test.Left,
        BinaryExpressionSyntax test when IsBound(test.Left, test.OperatorToken) => test.Right,
        IsPatternExpressionSyntax test when test.Pattern.ToString().Replace(" ", "") is "-1" or "not-1" or "<0" or ">=0" => test.Expression,
        _ => null,
    };

    private static bool IsBound(ExpressionSyntax value, SyntaxToken comparison) =>
        value is LiteralExpressionSyntax or PrefixUnaryExpressionSyntax
        && (value.ToString(), comparison.Text) is ("-1", "==" or "!=") or ("-1" or "0", "<" or "<=" or ">" or ">=");
}
