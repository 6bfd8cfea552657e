using System.Collections.Generic;
using System.Linq;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tenon.Generators.Serialization;

internal static class LayoutParser
{
    /// <summary>Null if no code can be written. The analyzer says why, and reflection serves in the meantime.</summary>
    public static LayoutModel? Parse(INamedTypeSymbol type)
    {
        var fields = StoredFields.Of(type).ToArray();
        if (WhyNotExtensible(type) is not null || !fields.All(field => CanBeTypeArgument(field.Type)))
            return null;

        var containers = type.SelfAndContainers().Reverse().Select(Header);
        if (!type.ContainingNamespace.IsGlobalNamespace)
            containers = containers.Prepend("namespace " + type.ContainingNamespace.ToDisplayString());
        return new LayoutModel(
            FileName(type),
            new(containers),
            type.Code(),
            type.IsValueType,
            Creation(type),
            new(fields.Select(Member)),
            new(fields.SelectMany(field => Instantiations(field.Type)).Distinct()));
    }

    /// <summary>Why code cannot be added to the type, or null if it can.</summary>
    public static string? WhyNotExtensible(INamedTypeSymbol type)
    {
        if (type.IsStatic || type.IsRefLikeType)
            return type.IsStatic ? "it is static" : "it is a ref struct";
        if (type.SelfAndContainers().Any(level => level.HasModifier("file")))
            return "it is local to a file";
        return type.SelfAndContainers().FirstOrDefault(level => !level.HasModifier("partial")) is { } closed ? $"'{closed.Name}' is not partial" : null;
    }

    private static bool CanBeTypeArgument(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanBeTypeArgument(array.ElementType),
        INamedTypeSymbol named => named.TypeKind != TypeKind.Error && !named.IsRefLikeType && !named.IsForbidden()
            && named.TypeArguments.All(CanBeTypeArgument),
        _ => type.TypeKind is TypeKind.TypeParameter or TypeKind.Dynamic,
    };

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = (type.IsRecord ? "record " : "") + (type.IsValueType ? "struct " : type.IsRecord ? "" : type.TypeKind == TypeKind.Interface ? "interface " : "class ");
        var parameters = type.TypeParameters.Select(parameter =>
            (parameter.Variance == VarianceKind.In ? "in " : parameter.Variance == VarianceKind.Out ? "out " : "") + Identifier(parameter.Name));
        return $"partial {keyword}{Identifier(type.Name)}{(type.Arity == 0 ? "" : $"<{string.Join(", ", parameters)}>")}";
    }

    private static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None ? "@" + name : name;

    private static string FileName(INamedTypeSymbol type)
    {
        // Roslyn compares these names ignoring case, and 4.3 refuses some characters that identifiers may have.
        var hash = 2166136261;
        foreach (var c in type.Code())
            hash = (hash ^ c) * 16777619;
        var name = new StringBuilder();
        foreach (var c in type.Name.Take(64))
            name.Append(c < 128 && char.IsLetterOrDigit(c) ? c : '_');
        return $"{name}.{hash:x8}.Serializer.g.cs";
    }

    private static string? Creation(INamedTypeSymbol type)
    {
        var constructor = type.InstanceConstructors.FirstOrDefault(candidate => candidate.Parameters.IsEmpty);
        if (type.IsValueType && constructor is not { IsImplicitlyDeclared: false })
            return $"default({type.Code()})";
        var hasRequired = type.SelfAndBases().Any(level =>
            level.Has("System.Runtime.CompilerServices.RequiredMemberAttribute") || level.GetMembers().Any(IsRequired));
        return constructor is null || constructor.IsForbidden() || type.IsAbstract || hasRequired || type.IsUnityObject() ? null : $"new {type.Code()}()";
    }

    // A Roslyn new enough to compile a required member has this property, and the one that this is built on does not.
    private static bool IsRequired(ISymbol member) => member is IFieldSymbol or IPropertySymbol
        && (member is IFieldSymbol ? typeof(IFieldSymbol) : typeof(IPropertySymbol)).GetProperty("IsRequired")?.GetValue(member) is true;

    private static MemberModel Member(IFieldSymbol field)
    {
        var type = field.Type;
        var isPrimitive = type.SpecialType is SpecialType.System_Boolean or SpecialType.System_Int32 or SpecialType.System_Int64
            or SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_String;
        var isReference = type is { IsReferenceType: true, TypeKind: not TypeKind.TypeParameter } && type.Code() != "global::System.Type";
        var property = field.AssociatedSymbol as IPropertySymbol;
        var canGet = !field.Declared().IsForbidden() && (property is null ? !field.IsImplicitlyDeclared : IsPlain(property));
        return new MemberModel(
            field.Name,
            Identifier(field.Declared().Name),
            type.TypeKind == TypeKind.Dynamic ? "object" : type.Code(),
            isPrimitive ? Route.Primitive : isReference ? Route.Reference : Route.Formatter,
            isPrimitive ? type.Name : "",
            canGet && type.TypeKind != TypeKind.Dynamic,
            canGet && !field.IsReadOnly && (property is null || property.SetMethod is { IsInitOnly: false }));
    }

    /// <summary>Whether the accessors are the compiler's own, and no subclass can replace them.</summary>
    private static bool IsPlain(IPropertySymbol property) =>
        property.ExplicitInterfaceImplementations.IsEmpty
        && (!(property.IsVirtual || property.IsOverride) || property.IsSealed || property.ContainingType.IsSealed)
        && property.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() is not PropertyDeclarationSyntax syntax
            || syntax.AccessorList?.Accessors.All(accessor => accessor.Body is null && accessor.ExpressionBody is null) == true)
        && !property.HasModifier("partial");

    private static IEnumerable<string> Instantiations(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
            return Instantiations(array.ElementType).Append($"DeclareItems<{array.ElementType.Code()}>");
        if (type is not INamedTypeSymbol named)
            return [];
        if (named.TypeKind == TypeKind.Enum)
            return [$"DeclareEnum<{named.Code()}>"];

        var method = FrameworkTypes.IsSequence(named) ? "DeclareItems"
            : FrameworkTypes.IsMap(named) ? "DeclarePairs"
            : named.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T ? "DeclareNullable"
            : null;
        var inner = named.TypeArguments.SelectMany(Instantiations);
        return method is null ? inner : inner.Append($"{method}<{string.Join(", ", named.TypeArguments.Select(Symbols.Code))}>");
    }
}
