using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Names;

/// <summary>The constants that <c>tenon generate</c> wrote, as far as a compilation can see them. No file is read.</summary>
internal sealed class GeneratedNames
{
    private static readonly string[] ForeignAssemblies = ["System", "mscorlib", "netstandard",
        "Microsoft", "Mono", "Unity", "UnityEngine", "UnityEditor", "nunit"];

    private readonly ILookup<string?, INamedTypeSymbol> _classes;

    public GeneratedNames(Compilation compilation) => _classes = compilation.SourceModule.ReferencedAssemblySymbols
        .Where(assembly => !ForeignAssemblies.Contains(assembly.Name.Split('.')[0]))
        .Prepend(compilation.Assembly)
        .SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
        .Where(type => type is { IsStatic: true, DeclaredAccessibility: Accessibility.Public })
        .ToLookup(KindOf);

    /// <summary>The string constant with exactly this value.</summary>
    public IFieldSymbol? Text(string kind, string value) =>
        Find(_classes[kind].SelectMany(type => type.GetTypeMembers().Prepend(type)), value);

    public IFieldSymbol? Layer(string name) =>
        Text("layers", name) is { } text
            ? text.ContainingType.ContainingType?.GetMembers(text.Name).OfType<IFieldSymbol>().FirstOrDefault() : null;

    public IFieldSymbol? Mask(string name) => Layer(name)?.ConstantValue is int index ? Find(_classes["layerMasks"], 1 << index) : null;

    private static IFieldSymbol? Find(IEnumerable<INamedTypeSymbol> classes, object value) =>
        classes.SelectMany(type => type.GetMembers()).OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue));

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private static string? KindOf(INamedTypeSymbol type) => type.Attributes("System.CodeDom.Compiler.GeneratedCodeAttribute")
        .Select(attribute => attribute.ConstructorArguments)
        .Where(arguments => arguments.Length == 2 && string.Equals(arguments[0].Value as string, "Tenon", StringComparison.Ordinal))
        .Select(arguments => arguments[1].Value as string)
        .FirstOrDefault();
}
