using System.Collections.Immutable;
using System.Composition;
using System.Linq;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tenon.CodeFixes;

/// <summary>Turns explicit serialization callbacks into private methods of the same names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PlainCallbacksFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("TEN008");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false))!;
        if (root.FindNode(context.Span) is not MethodDeclarationSyntax { Parent: TypeDeclarationSyntax owner })
            return;
        var callbacks = owner.Members.OfType<MethodDeclarationSyntax>()
            .Where(method => method is
            {
                ExplicitInterfaceSpecifier: not null,
                Identifier.Text: "OnBeforeSerialize" or "OnAfterDeserialize"
            });
        var changed = root.ReplaceNodes(callbacks, (_, method) => method.WithExplicitInterfaceSpecifier(null));
        context.RegisterCodeFix(
            CodeAction.Create("Make the callbacks ordinary methods", _ => Task.FromResult(context.Document.WithSyntaxRoot(changed)),
                nameof(PlainCallbacksFix)),
            context.Diagnostics);
    }
}
