using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Generators.Serialization;
using Tenon.Model.Schema;

namespace Tenon.Generators.Observing;

internal static class ObservableParser
{
    public static IEnumerable<IFieldSymbol> FieldsOf(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.Has(ObservableNames.Mark));

    /// <summary>Null where no field can be served. The analyzer says why.</summary>
    public static ObservableModel? Parse(INamedTypeSymbol type)
    {
        var fields = FieldsOf(type).Where(IsServed)
            .Select(field => new ObservedMember(field.Name, PropertyOf(field), field.Type.Code(), AccessOf(field))).ToArray();
        return fields.Length == 0 ? null : new(type.FileName(), new(LayoutParser.ContainersOf(type)), type.Name, new(fields));
    }

    public static bool IsServed(IFieldSymbol field) => WhyNotObservable(field) is null && WhyNotNamed(field) is null;

    public static string PropertyOf(IFieldSymbol field) => ObservableNames.PropertyOf(field.Name, field.Attributes(ObservableNames.Mark)
        .SelectMany(attribute => attribute.NamedArguments).Select(argument => argument.Value.Value as string).FirstOrDefault());

    public static string? WhyNotObservable(IFieldSymbol field) => field switch
    {
        { AssociatedSymbol: not null } => "it is the hidden field of a property; declare a field instead",
        { IsConst: true } or { IsReadOnly: true } => "it cannot be changed",
        { IsStatic: true } => "it is static",
        { ContainingType.IsValueType: true } => $"'{field.ContainingType.Name}' is a struct, whose copies would not share their listeners",
        { Type.TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } => "it is a pointer",
        _ when field.IsForbidden() => "it is obsolete, so no code may use it",
        _ => LayoutParser.WhyNotExtensible(field.ContainingType),
    };

    public static string? WhyNotNamed(IFieldSymbol field)
    {
        var property = PropertyOf(field);
        if (!SyntaxFacts.IsValidIdentifier(property))
            return $"'{property}' is not an identifier";
        return NamesOf(field).Concat(["get_" + property, "set_" + property]).FirstOrDefault(name => IsTaken(field, name)) is { } taken
            ? $"the name '{taken}' is taken"
            : null;
    }

    private static string[] NamesOf(IFieldSymbol field) => [PropertyOf(field), ObservableNames.EventOf(PropertyOf(field))];

    // The analyzer sees the generated members and the generator does not, so both go by the fields that those come from.
    private static bool IsTaken(IFieldSymbol field, string name)
    {
        var type = field.ContainingType;
        bool IsOwn(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(symbol, type);
        return name == type.Name || type.TypeParameters.Any(parameter => parameter.Name == name)
            || type.SelfAndBases().Append(type.SelfAndBases().Last().BaseType!).Any(level =>
                level.GetMembers(name)
                    .Any(member => IsOwn(level) ? !IsGenerated(member) : member.DeclaredAccessibility != Accessibility.Private)
                || FieldsOf(level).TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, field))
                    .Any(other => other.AssociatedSymbol is null && NamesOf(other).Contains(name)));
    }

    private static bool IsGenerated(ISymbol member) => ((member as IMethodSymbol)?.AssociatedSymbol ?? member)
        .Attributes("System.CodeDom.Compiler.GeneratedCodeAttribute")
        .Any(attribute => attribute.ConstructorArguments.LastOrDefault().Value is ObservableEmitter.Kind);

    // A property may not be seen in more places than its type.
    private static string AccessOf(IFieldSymbol field)
    {
        var owners = field.ContainingType.SelfAndContainers().ToArray();
        bool Limits(INamedTypeSymbol level) => level.DeclaredAccessibility switch
        {
            Accessibility.Public or Accessibility.NotApplicable => false,
            Accessibility.Internal or Accessibility.ProtectedOrInternal =>
                !owners.Any(owner => owner.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private),
            _ => !owners.Any(owner => owner is { DeclaredAccessibility: Accessibility.Private, ContainingType: { } outer }
                && outer.SelfAndContainers().Contains(level.ContainingType?.OriginalDefinition, SymbolEqualityComparer.Default)),
        };

        var limiting = PartsOf(field.Type).Where(Limits).ToArray();
        return limiting.Length == 0 ? "public"
            : limiting.All(level => level.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal) ? "internal"
            : "private";
    }

    private static IEnumerable<INamedTypeSymbol> PartsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => PartsOf(array.ElementType),
        INamedTypeSymbol named => named.SelfAndContainers().SelectMany(level => level.TypeArguments.SelectMany(PartsOf).Prepend(level)),
        _ => [],
    };
}
