using Microsoft.CodeAnalysis;

namespace Tenon.Generators;

/// <summary>Each rule has its page in docs/diagnostics, named by its id.</summary>
internal static class Rules
{
    public static DiagnosticDescriptor Error(string id, string title, string message) =>
        Create(id, title, message, DiagnosticSeverity.Error);

    public static DiagnosticDescriptor Warning(string id, string title, string message) =>
        Create(id, title, message, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Create(string id, string title, string message, DiagnosticSeverity severity) =>
        new(id, title, message, "Tenon", severity, isEnabledByDefault: true, helpLinkUri: $"docs/diagnostics/{id}.md");
}
