using System;
using System.Collections.Immutable;
using System.Composition;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Simplification;

namespace Tenon.CodeFixes;

/// <summary>Adds the attributes that a diagnostic names to its declaration. An id is a new GUID, which no rename can make stale.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddAttributeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("TEN011", "TEN013", "TEN042");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(
        async (context, document, diagnostics) => await Add(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => NamesIn(diagnostic).Length > 0))
        {
            var title = $"Add [{string.Join(", ", NamesIn(diagnostic).Select(name => name.Split('.').Last()))}]";
            context.RegisterCodeFix(
                CodeAction.Create(title, token => Add(context.Document, ImmutableArray.Create(diagnostic), token), nameof(AddAttributeFix)),
                diagnostic);
        }

        return Task.CompletedTask;
    }

    private static string[] NamesIn(Diagnostic diagnostic) =>
        diagnostic.Properties.GetValueOrDefault("Attributes")?.Split([' '], StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static async Task<Document> Add(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken token)
    {
        var root = (await document.GetSyntaxRootAsync(token).ConfigureAwait(false))!;
        var wanted = diagnostics.Where(diagnostic => NamesIn(diagnostic).Length > 0)
            .ToLookup(diagnostic => root.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<MemberDeclarationSyntax>()!, NamesIn);
        var changed = document.WithSyntaxRoot(
            root.ReplaceNodes(wanted.Select(group => group.Key), (old, member) => WithAttributes(member, wanted[old].First())));
        changed = await ImportAdder.AddImportsAsync(changed, Simplifier.Annotation, cancellationToken: token).ConfigureAwait(false);
        return await Simplifier.ReduceAsync(changed, Simplifier.Annotation, cancellationToken: token).ConfigureAwait(false);
    }

    private static MemberDeclarationSyntax WithAttributes(MemberDeclarationSyntax member, string[] names)
    {
        var target = member is PropertyDeclarationSyntax && names[0].StartsWith("UnityEngine.", StringComparison.Ordinal) ? "field: " : "";
        var attributes = names.Select(name => $"global::{name}{(name == "Tenon.StableId" ? $"(\"{Guid.NewGuid():N}\")" : "")}");
        var list = SyntaxFactory.ParseMemberDeclaration($"[{target}{string.Join(", ", attributes)}] int x;")!.AttributeLists[0]
            .WithLeadingTrivia(member.GetLeadingTrivia()).WithAdditionalAnnotations(Simplifier.Annotation);
        var bare = member.WithoutLeadingTrivia();
        return bare.WithAttributeLists(bare.AttributeLists.Insert(0, list));
    }
}
