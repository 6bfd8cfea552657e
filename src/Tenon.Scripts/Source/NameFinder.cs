using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Model.Project;
using Tenon.Model.Schema;

namespace Tenon.Scripts.Source;

/// <summary>Finds the constant strings that a script hands to Unity as names of tags, layers, scenes, axes and parameters.</summary>
internal sealed class NameFinder(ScriptRecord script, SemanticModel model)
{
    private static readonly Dictionary<string, (NameKind Kind, string[] Owners)> Calls =
        new (NameKind Kind, string Owners, string Methods)[]
    {
        (NameKind.Tag, "GameObject Component TagHandle",
            "CompareTag FindWithTag FindGameObjectWithTag FindGameObjectsWithTag GetExistingTag"),
        (NameKind.Layer, "LayerMask", "NameToLayer GetMask"),
        (NameKind.Scene, "SceneManager", "LoadScene LoadSceneAsync"),
        (NameKind.InputAxis, "Input", "GetAxis GetAxisRaw GetButton GetButtonDown GetButtonUp"),
        (NameKind.AnimatorParameter, "Animator",
            "GetFloat SetFloat GetBool SetBool GetInteger SetInteger SetTrigger ResetTrigger IsParameterControlledByCurve"),
    }.SelectMany(group => group.Methods.Split(' '), (group, method) => (method, group.Kind, group.Owners))
        .ToDictionary(call => call.method, call => (call.Kind, call.Owners.Split(' ')));

    private static readonly string[] Words = [.. Calls.Keys, "tag"];

    private readonly List<NameUse> _uses = [];

    /// <summary>Whether it is worth binding a script.</summary>
    public static bool MayHaveNames(string text, SyntaxNode root) =>
        Words.Any(word => text.Contains(word, StringComparison.Ordinal)) && Suspects(root).Any();

    public static bool LoadsBundles(string text, SyntaxNode root) => text.Contains("AssetBundle", StringComparison.Ordinal)
        && root.DescendantTokens()
            .Any(token => token.IsKind(SyntaxKind.IdentifierToken)
                && token.Text is "AssetBundle" or "DownloadHandlerAssetBundle" or "GetAssetBundle");

    public static bool IsHashCall(ExpressionSyntax value) =>
        value is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1 } call && LastName(call.Expression) == "StringToHash";

    public NameUse[] Find()
    {
        foreach (var suspect in Suspects(model.SyntaxTree.GetRoot()))
        {
            if (suspect is InvocationExpressionSyntax call)
                ReadCall(call);
            else
                ReadTag(suspect);
        }

        return [.. _uses];
    }

    private static IEnumerable<ExpressionSyntax> Suspects(SyntaxNode root) =>
        root.DescendantNodes().OfType<ExpressionSyntax>().Where(node =>
        node is InvocationExpressionSyntax { ArgumentList.Arguments.Count: > 0 } call
            ? Calls.ContainsKey(LastName(call.Expression) ?? "")
            : LastName(node) == "tag" && PartnersOf(node).Any());

    public static string? LastName(ExpressionSyntax? expression) => expression switch
    {
        IdentifierNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        _ => null,
    };

    private static ExpressionSyntax? ReceiverOf(ExpressionSyntax member) => member switch
    {
        MemberAccessExpressionSyntax access => access.Expression,
        MemberBindingExpressionSyntax => member.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
        _ => null,
    };

    // The values that an object's tag is set to or compared with.
    private static IEnumerable<ExpressionSyntax> PartnersOf(ExpressionSyntax tag)
    {
        while (tag.Parent is ConditionalAccessExpressionSyntax conditional && conditional.WhenNotNull == tag)
            tag = conditional;
        return tag.Parent switch
        {
            BinaryExpressionSyntax test when test.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression =>
                [test.Left == tag ? test.Right : test.Left],
            AssignmentExpressionSyntax set when set.Left == tag && set.IsKind(SyntaxKind.SimpleAssignmentExpression) => [set.Right],
            MemberAccessExpressionSyntax
            {
                Name.Identifier.Text: "Equals",
                Parent: InvocationExpressionSyntax { ArgumentList.Arguments: [var only] }
            } => [only.Expression],
            SwitchStatementSyntax choice =>
                choice.Sections.SelectMany(section => section.Labels).OfType<CaseSwitchLabelSyntax>().Select(label => label.Value),
            SwitchExpressionSyntax choice => choice.Arms.SelectMany(arm => ConstantsIn(arm.Pattern)),
            IsPatternExpressionSyntax test => ConstantsIn(test.Pattern),
            _ => [],
        };
    }

    private static IEnumerable<ExpressionSyntax> ConstantsIn(PatternSyntax pattern) =>
        pattern.DescendantNodesAndSelf().OfType<ConstantPatternSyntax>().Select(constant => constant.Expression);

    private static bool IsEngines(ISymbol symbol, params string[] owners) =>
        SymbolReader.AssemblyOf(symbol) == TypeRef.EngineAssembly && owners.Contains(symbol.ContainingType?.Name);

    // Whatever class has them, these two lead to the engine's objects.
    private static bool IsEngineObject(ExpressionSyntax? receiver) => LastName(receiver) is "gameObject" or "transform";

    private void ReadCall(InvocationExpressionSyntax call)
    {
        var method = LastName(call.Expression)!;
        var (kind, owners) = Calls[method];
        var arguments = call.ArgumentList.Arguments;
        var values = method == "GetMask" ? arguments.SelectMany(argument => ItemsOf(argument.Expression))
            : arguments.Where(
                (argument, index) => argument.NameColon?.Name.Identifier.Text is not { } name
                    ? index == 0 : name is "id" or "tag" or "name" || name.EndsWith("Name", StringComparison.Ordinal))
                .Select(argument => argument.Expression);
        var names = values.Select(
            value => (Value: value, Name: ConstantOf(value) ?? (kind == NameKind.AnimatorParameter ? HashedName(value) : null)))
            .Where(found => found.Name != null)
            .ToArray();
        if (names.Length == 0 || Probes.IsProbe(call, kind))
            return;

        var info = model.GetSymbolInfo(call);
        var symbols = info.Symbol != null ? [info.Symbol] : info.CandidateSymbols;
        var receiver = ReceiverOf(call.Expression);
        var isEngines = !symbols.IsEmpty && symbols.All(symbol => IsEngines(symbol, owners));
        var isCertain = symbols.IsEmpty ? method == "CompareTag" && IsEngineObject(receiver) : isEngines && !MayBeInherited(receiver);
        var isAnimator = kind == NameKind.AnimatorParameter
            && LastName(receiver)?.Contains("anim", StringComparison.OrdinalIgnoreCase) == true;
        var isLikely = isEngines || (symbols.IsEmpty && (method == "CompareTag" || isAnimator));
        foreach (var (value, name) in isCertain || isLikely ? names : [])
            Add(kind, name!, value, kind == NameKind.Tag ? method : $"{owners[0]}.{method}", isCertain);
    }

    // A base class that is not on disk may have a member called Input or SceneManager, which would hide Unity's class.
    private bool MayBeInherited(ExpressionSyntax? receiver)
    {
        if (receiver is not IdentifierNameSyntax || model.GetSymbolInfo(receiver).Symbol is not ITypeSymbol)
            return false;
        var level = model.GetEnclosingSymbol(receiver.SpanStart)?.ContainingType;
        while (level is { TypeKind: not TypeKind.Error })
            level = level.BaseType;
        return level != null;
    }

    private void ReadTag(ExpressionSyntax tag)
    {
        var names = PartnersOf(tag).Select(value => (Value: value, Name: ConstantOf(value)))
            .Where(found => !string.IsNullOrEmpty(found.Name)).ToArray();
        if (names.Length == 0
            || !(model.GetSymbolInfo(tag).Symbol is { } symbol
                ? IsEngines(symbol, "GameObject", "Component") : IsEngineObject(ReceiverOf(tag))))
        {
            return;
        }

        foreach (var (value, name) in names)
            Add(NameKind.Tag, name!, value, tag.Parent is AssignmentExpressionSyntax ? "An assignment" : "A comparison", isCertain: true);
    }

    private static SeparatedSyntaxList<ExpressionSyntax> ItemsOf(ExpressionSyntax value) =>
        value.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault()?.Expressions ?? [value];

    private string? ConstantOf(ExpressionSyntax value) =>
        (value is LiteralExpressionSyntax literal ? literal.Token.Value : model.GetConstantValue(value).Value) as string;

    // The name in Animator.StringToHash("name"), written in place or as the value of a read-only field.
    private string? HashedName(ExpressionSyntax value)
    {
        if (!IsHashCall(value) && LastName(value) != null
            && model.GetSymbolInfo(value).Symbol is IFieldSymbol { IsReadOnly: true, DeclaringSyntaxReferences: [var declaration] }
            && declaration.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var initial })
        {
            value = initial;
        }

        if (!IsHashCall(value))
            return null;
        var name = ((InvocationExpressionSyntax)value).ArgumentList.Arguments[0].Expression;
        return name is LiteralExpressionSyntax || name.SyntaxTree == model.SyntaxTree ? ConstantOf(name)
            : model.Compilation.ContainsSyntaxTree(name.SyntaxTree)
                ? model.Compilation.GetSemanticModel(name.SyntaxTree).GetConstantValue(name).Value as string
            : null;
    }

    private void Add(NameKind kind, string name, ExpressionSyntax value, string call, bool isCertain)
    {
        var start = value.GetLocation().GetLineSpan().StartLinePosition;
        var owner = value.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type ? model.GetDeclaredSymbol(type) : null;
        var ownerName = owner == null ? "" : TypeRef.ForPeople(SymbolReader.FullNameOf(owner));
        _uses.Add(new NameUse(kind, name, script.Path, start.Line + 1, start.Character + 1, call, ownerName, isCertain)
        {
            Readings = [.. script.Legacy?.Readings(name) ?? []],
        });
    }
}
