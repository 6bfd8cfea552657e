using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tenon.Scripts.Source;

/// <summary>The code that <c>#if</c> leaves out, and that another platform or build may compile.</summary>
internal static partial class DisabledCode
{
    /// <summary>The words of declarations that are left out. A branch that the editor's version rules out does not count.</summary>
    public static IEnumerable<string> WordsIn(SyntaxNode root, ICollection<string> defines)
    {
        if (!root.ContainsDirectives)
            yield break;

        // For each open #if: whether its present branch is ruled out, and whether a branch so far is taken for sure.
        var open = new Stack<(bool IsDead, bool IsSettled)>();
        foreach (var trivia in root.DescendantTrivia(node => node.ContainsDirectives))
        {
            var directive = trivia.IsDirective ? trivia.GetStructure() : null;
            if (directive is IfDirectiveTriviaSyntax or ElifDirectiveTriviaSyntax or ElseDirectiveTriviaSyntax)
            {
                var isSettled = directive is not IfDirectiveTriviaSyntax && open.TryPop(out var earlier) && earlier.IsSettled;
                var value = directive is ConditionalDirectiveTriviaSyntax conditional ? Evaluate(conditional.Condition, defines, 0) : true;
                open.Push((isSettled || value == false || (open.TryPeek(out var outer) && outer.IsDead), isSettled || value == true));
            }
            else if (directive is EndIfDirectiveTriviaSyntax)
            {
                open.TryPop(out _);
            }
            else if (trivia.IsKind(SyntaxKind.DisabledTextTrivia) && !(open.TryPeek(out var branch) && branch.IsDead) && !IsInBody(trivia))
            {
                foreach (var word in SyntaxFactory.ParseTokens(trivia.ToString()).Where(IsWord).Select(token => token.ValueText))
                    yield return word;
            }
        }
    }

    public static IEnumerable<string> Words(string text) => Word().Matches(text).Select(match => match.Value);

    private static bool IsWord(SyntaxToken token) => token.IsKind(SyntaxKind.IdentifierToken) || token.IsKeyword();

    private static bool IsInBody(SyntaxTrivia trivia) =>
        trivia.Token.Parent?.FirstAncestorOrSelf<BlockSyntax>()?.Span.Contains(trivia.SpanStart) == true;

    // Null where the value depends on anything but the editor's version.
    private static bool? Evaluate(ExpressionSyntax condition, ICollection<string> defines, int depth) =>
        depth > 50 ? null : condition switch
        {
            LiteralExpressionSyntax literal => literal.IsKind(SyntaxKind.TrueLiteralExpression),
            IdentifierNameSyntax name when VersionSymbol().IsMatch(name.Identifier.ValueText) => defines.Contains(name.Identifier.ValueText),
            ParenthesizedExpressionSyntax inner => Evaluate(inner.Expression, defines, depth + 1),
            PrefixUnaryExpressionSyntax negation => !Evaluate(negation.Operand, defines, depth + 1),
            BinaryExpressionSyntax both when both.IsKind(SyntaxKind.LogicalAndExpression) =>
                Evaluate(both.Left, defines, depth + 1) & Evaluate(both.Right, defines, depth + 1),
            BinaryExpressionSyntax either when either.IsKind(SyntaxKind.LogicalOrExpression) =>
                Evaluate(either.Left, defines, depth + 1) | Evaluate(either.Right, defines, depth + 1),
            _ => null,
        };

    [GeneratedRegex(@"[\p{L}_]\w*")]
    private static partial Regex Word();

    [GeneratedRegex(@"^UNITY_(\d|\d{4})(_\d+)*(_OR_NEWER)?$")]
    private static partial Regex VersionSymbol();
}
