using Microsoft.CodeAnalysis;
using Tenon.Model.Schema;

namespace Tenon.Scripts.Source;

/// <summary>The properties that Tenon's generator writes for <c>[Observable]</c> fields, since no generator is run here.</summary>
internal static class GeneratedProperties
{
    public static IEnumerable<(string Name, IFieldSymbol Field)> Of(INamedTypeSymbol type) =>
        from field in type.GetMembers().OfType<IFieldSymbol>()
        where field is { IsStatic: false, IsReadOnly: false, AssociatedSymbol: null } && type.TypeKind == TypeKind.Class
        from mark in field.GetAttributes()
        where mark.AttributeClass is { } named && SymbolReader.FullNameOf(named) == ObservableNames.Mark && SymbolReader.IsPartial(type)
        let name = ObservableNames.PropertyOf(field.Name, mark.NamedArguments.Select(argument => argument.Value.Value as string)
            .FirstOrDefault())
        where type.GetMembers(name).IsEmpty
        select (name, field);
}
