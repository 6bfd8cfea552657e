using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Model.Data;

namespace Tenon.Scripts.Source;

/// <summary>The bodies and initializers that are one short expression, which the schema keeps as text for conditions to use.</summary>
internal static class SimpleBodies
{
    private const int MaxTokens = 80;

    /// <summary>The expression in a body or initializer, where it is of the kind that the inspector can work out.</summary>
    public static ExpressionSyntax? In(SyntaxNode? body)
    {
        var expression = body switch
        {
            { Parent: MethodDeclarationSyntax { ReturnType: PredefinedTypeSyntax type } } when type.Keyword.IsKind(
                SyntaxKind.VoidKeyword) => null,
            { Parent: AccessorDeclarationSyntax accessor } when !accessor.IsKind(SyntaxKind.GetAccessorDeclaration) => null,
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            BlockSyntax { Statements: [ReturnStatementSyntax only] } => only.Expression,
            EqualsValueClauseSyntax initializer => initializer.Value,
            _ => null,
        };
        return expression != null && !expression.DescendantTokens()
            .Skip(body is EqualsValueClauseSyntax ? ExpressionParser.MaxTokens : MaxTokens).Any() && expression.DescendantNodesAndSelf()
            .All(IsPlain)
            && !expression.ContainsDiagnostics ? expression : null;
    }

    /// <summary>The expression of a method or getter.</summary>
    public static string? Of(ISymbol member) => TextOf(member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
    {
        MethodDeclarationSyntax method => In(method.ExpressionBody) ?? In(method.Body),
        PropertyDeclarationSyntax property => In(property.ExpressionBody)
            ?? property.AccessorList?.Accessors.Select(accessor => In(accessor.ExpressionBody) ?? In(accessor.Body))
                .FirstOrDefault(found => found != null),
        _ => null,
    });

    /// <summary>The expression that a field starts as: empty where it has none, and null where that is not known.</summary>
    public static string? InitialOf(IFieldSymbol field)
    {
        var initializer = (field.AssociatedSymbol ?? field).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            .ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault();
        var mayBeSet = field.ContainingType.Constructors.Any(
            made => !made.IsImplicitlyDeclared && made.IsStatic == field.IsStatic && made.Parameters.IsEmpty);
        return mayBeSet ? null : initializer == null ? "" : TextOf(In(initializer));
    }

    private static string? TextOf(ExpressionSyntax? expression) =>
        expression == null ? null
            : string.Join(' ', expression.DescendantTokens().Select(token => token.Text).Where(text => text.Length > 0));

    // A skeleton has "default" in place of what it leaves out.
    private static bool IsPlain(SyntaxNode node) => !node.IsKind(SyntaxKind.DefaultLiteralExpression)
        && node is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } or ImplicitElementAccessSyntax
        or LiteralExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax or BinaryExpressionSyntax
            or PrefixUnaryExpressionSyntax or ParenthesizedExpressionSyntax or ConditionalExpressionSyntax or InvocationExpressionSyntax
            or ElementAccessExpressionSyntax or BaseArgumentListSyntax or ArgumentSyntax or ThisExpressionSyntax or PredefinedTypeSyntax
            or IsPatternExpressionSyntax or ConstantPatternSyntax or UnaryPatternSyntax or TypePatternSyntax or QualifiedNameSyntax
            or ImplicitArrayCreationExpressionSyntax or ArrayCreationExpressionSyntax or InitializerExpressionSyntax or ArrayTypeSyntax
            or ArrayRankSpecifierSyntax or OmittedArraySizeExpressionSyntax or BaseObjectCreationExpressionSyntax or GenericNameSyntax
            or TypeArgumentListSyntax;
}
