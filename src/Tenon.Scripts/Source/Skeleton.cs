using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Model.Text;

namespace Tenon.Scripts.Source;

/// <summary>
/// A script without its comments, its directives and all but its simplest bodies. It declares the same symbols at a fraction of the
/// size, and its
/// fingerprints tell how far an edit reaches.
/// </summary>
internal sealed class Skeleton
{
    private static readonly HashSet<string> Implicit =
        [.. "GetEnumerator Current Deconstruct GetAwaiter GetResult Cast Select SelectMany Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending".Split(' ')];

    private readonly StringBuilder _text = new();
    private Fingerprint _outline;
    private Fingerprint _signature;
    private MemberDeclarationSyntax? _member;

    public Skeleton(SyntaxNode root)
    {
        foreach (var item in root.DescendantNodesAndTokens(IsKept))
        {
            if (_member != null && item.FullSpan.Start >= _member.FullSpan.End && item.FullSpan.Length > 0)
                EndMember();
            if (item.AsNode() is not { } node)
                Append(item.AsToken() is { IsMissing: true } missing ? SyntaxFacts.GetText(missing.Kind()) : item.AsToken().Text);
            else if (StandInFor(node) is { } standIn)
                Append(standIn);
            else if (node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax)
                TypeNames.Add(NameOf(node));
            else if (node is MemberDeclarationSyntax member && NamesOf(member).Any())
                (_member, _signature) = (member, _outline);
        }

        EndMember();
    }

    public string Text => _text.ToString();

    /// <summary>Changes with anything that can change the meaning of a declaration elsewhere: types, usings and constants.</summary>
    public ulong Outline => _outline.Value;

    /// <summary>The other members, each of which matters only to code that uses its name.</summary>
    public List<(uint Name, ulong Signature)> Members { get; } = [];

    /// <summary>The full names of the declared types, as Unity stores them.</summary>
    public List<string> TypeNames { get; } = [];

    public static bool IsKept(SyntaxNode node) => StandInFor(node) == null;

    public static uint HashOf(string name) => (uint)Fingerprint.Of(name);

    private static string? StandInFor(SyntaxNode node) => node switch
    {
        BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax when SimpleBodies.In(node) != null => null,
        BlockSyntax => "{}",
        ArrowExpressionClauseSyntax => "=>default",
        ConstructorInitializerSyntax or GlobalStatementSyntax or IncompleteMemberSyntax => "",
        EqualsValueClauseSyntax value when !IsNeeded(value) => "=default",
        _ => null,
    };

    private static bool IsNeeded(EqualsValueClauseSyntax value) => value.Parent is EnumMemberDeclarationSyntax or ParameterSyntax
        || (value.Parent?.Parent?.Parent is FieldDeclarationSyntax field
            && (field.Modifiers.Any(SyntaxKind.ConstKeyword) || NameFinder.IsHashCall(value.Value)));

    // Members that the compiler looks for without their name in the code, as foreach does, count as outline.
    private static IEnumerable<string> NamesOf(MemberDeclarationSyntax member) => (member switch
    {
        BaseFieldDeclarationSyntax field when !field.Modifiers.Any(SyntaxKind.ConstKeyword) =>
            field.Declaration.Variables.Select(variable => variable.Identifier),
        MethodDeclarationSyntax method => [method.Identifier],
        ConstructorDeclarationSyntax constructor => [constructor.Identifier],
        PropertyDeclarationSyntax property => [property.Identifier],
        _ => [],
    }).Select(name => name.ValueText)
        .Where(name => !Implicit.Contains(name));

    private static string NameOf(SyntaxNode declaration) =>
        string.Concat(declaration.AncestorsAndSelf().Reverse().Select(node => node switch
    {
        BaseNamespaceDeclarationSyntax space => string.Concat(space.Name.DescendantTokens().Select(token => token.ValueText)) + ".",
        BaseTypeDeclarationSyntax type =>
            WithArity(type.Identifier, (type as TypeDeclarationSyntax)?.Arity ?? 0) + (node == declaration ? "" : "/"),
        DelegateDeclarationSyntax type => WithArity(type.Identifier, type.Arity),
        _ => "",
    }));

    private static string WithArity(SyntaxToken name, int arity) => arity == 0 ? name.ValueText : $"{name.ValueText}`{arity}";

    private void Append(string text)
    {
        _text.Append(text).Append(' ');
        if (_member == null)
            _outline = _outline.Add(text);
        else
            _signature = _signature.Add(text);
    }

    private void EndMember()
    {
        if (_member != null)
            Members.AddRange(NamesOf(_member).Select(name => (HashOf(name), _signature.Value)));
        _member = null;
    }
}
