using Microsoft.CodeAnalysis;

namespace Tenon.Generators;

internal static class Rules
{
    /// <summary>An error whose page is docs/diagnostics/<paramref name="id"/>.md.</summary>
    public static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, "Tenon", DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: $"docs/diagnostics/{id}.md");
}
