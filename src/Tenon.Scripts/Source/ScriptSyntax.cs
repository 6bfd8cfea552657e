using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Scripts.Source;

/// <summary>Parses scripts as Unity's compiler does.</summary>
internal static class ScriptSyntax
{
    /// <summary>The most levels of syntax in a script that is read. Roslyn recurses through them.</summary>
    public const int MaxDepth = 1000;

    private static readonly CSharpParseOptions Options = new(LanguageVersion.CSharp9, DocumentationMode.None);

    public static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, Options);

    public static SyntaxTree Parse(string text, IEnumerable<string> defines, LanguageVersion version = LanguageVersion.CSharp9) =>
        CSharpSyntaxTree.ParseText(text, Options.WithPreprocessorSymbols(defines).WithLanguageVersion(version));

    /// <summary>The first syntax error, other than an <c>#error</c>, which leaves the code readable.</summary>
    public static Diagnostic? FirstError(SyntaxTree tree) =>
        tree.GetDiagnostics().FirstOrDefault(diagnostic => diagnostic is { Severity: DiagnosticSeverity.Error, Id: not "CS1029" });

    /// <summary>
    /// The offset of the first bracket that lies deeper than <see cref="MaxDepth"/>, or -1. Parsing such text takes minutes.
    /// </summary>
    public static int FindTooDeep(string text)
    {
        // Counting characters is quick, and only brackets in strings and comments can make it wrong.
        var depth = 0;
        bool IsTooDeep(char bracket) =>
            (depth = Math.Max(0, depth + (bracket is '(' or '[' or '{' ? 1 : bracket is ')' or ']' or '}' ? -1 : 0))) > MaxDepth;
        if (!text.Any(IsTooDeep))
            return -1;
        depth = 0;
        return SyntaxFactory.ParseTokens(text).Where(token => token.Text.Length == 1 && IsTooDeep(token.Text[0]))
            .Select(token => token.SpanStart).FirstOrDefault(-1);
    }

    /// <summary>
    /// The first node that lies deeper than <see cref="MaxDepth"/>, among those that <paramref name="enters"/> lets the search into.
    /// </summary>
    public static SyntaxNode? FindTooDeep(SyntaxNode root, Func<SyntaxNode, bool> enters)
    {
        var ends = new Stack<int>();
        foreach (var node in root.DescendantNodes(enters))
        {
            var span = node.FullSpan;
            while (ends.TryPeek(out var end) && end <= span.Start)
                ends.Pop();
            ends.Push(span.End);
            if (ends.Count > MaxDepth)
                return node;
        }

        return null;
    }
}
