using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Tenon.Generators.Serialization;
using Tenon.Generators.Storage;
using Tenon.Inspection;
using Tenon.Model.Data;
using Route = Tenon.Model.Data.Route;

namespace Tenon.Generators.Inspection;

/// <summary>Checks each inspector attribute as the inspector will: its texts, and what it stands on.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InspectorAttributeAnalyzer : DiagnosticAnalyzer
{
    private const string Base = "Tenon.InspectorAttribute";

    private static readonly DiagnosticDescriptor WrongText = Rules.Error("TEN040", "An attribute's text is wrong", "[{0}]: {1}");

    private static readonly DiagnosticDescriptor WrongPlace = Rules.Error("TEN041", "An attribute cannot serve this member", "[{0}]: {1}");

    private static readonly DiagnosticDescriptor NeverShown = Rules.Warning(
        "TEN042", "An attribute is on a member that is not shown", "[{0}] does nothing, since '{1}' is not shown. Give it {2}.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(WrongText, WrongPlace,
        NeverShown);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(Base) is null)
                return;
            var types = new SymbolTypes(start.Compilation);
            start.RegisterSymbolAction(symbol => CheckType(symbol, (INamedTypeSymbol)symbol.Symbol, types), SymbolKind.NamedType);
        });
    }

    private static bool Is(AttributeData attribute, string name) => attribute.AttributeClass?.SelfAndBases()
        .Any(level => level.FullName() == name) == true;

    private static string NameOf(AttributeData attribute) => attribute.AttributeClass!.Name.Replace("Attribute", "");

    private static int? Number(ISymbol? symbol, string attribute) =>
        symbol?.Attributes(attribute).FirstOrDefault()?.ConstructorArguments[0].Value as int?;

    private static AttributeData[] AttributesOf(ISymbol member) =>
    [
        .. member.GetAttributes(),
        .. member is IPropertySymbol ? member.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Where(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member))
            .SelectMany(field => field.GetAttributes()) : [],
    ];

    private static ITypeSymbol? TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type
        ?? (member as IParameterSymbol)?.Type;

    private static void CheckType(SymbolAnalysisContext context, INamedTypeSymbol type, SymbolTypes types)
    {
        var members = type.GetMembers()
            .Where(member => member is IFieldSymbol or IPropertySymbol or IMethodSymbol && !member.IsImplicitlyDeclared).ToArray();
        foreach (var member in members.Concat(members.OfType<IMethodSymbol>().SelectMany(method => method.Parameters)).Append(type))
        {
            var attributes = AttributesOf(member);
            var own = attributes.Where(attribute => Is(attribute, Base) && attribute.ApplicationSyntaxReference is not null).ToArray();
            if (own.Length == 0)
                continue;
            if (MissingMark(member, attributes) is { } mark
                && own.FirstOrDefault(attribute => !Is(attribute, "Tenon.HookAttribute") && NameOf(attribute) != "Observable") is { } idle)
            {
                context.ReportDiagnostic(Diagnostic.Create(NeverShown, member.Locations[0],
                    ImmutableDictionary<string, string?>.Empty.Add("Attributes", "Tenon." + mark), NameOf(idle), member.Name, $"[{mark}]"));
            }

            var routers = own.Where(attribute => Is(attribute, "Tenon.RoutingAttribute"))
                .Select(attribute => (attribute.AttributeClass!.FullName(),
                attribute.ConstructorArguments.SelectMany(list => list.IsNull ? Enumerable.Empty<TypedConstant>() : list.Values)
                    .Select(named => (named.Value as INamedTypeSymbol)?.FullName() ?? "").ToArray())).ToArray();
            foreach (var attribute in own)
            {
                var route = Routing.Of(attribute.AttributeClass!.FullName(), Is(attribute, "Tenon.ValueAttribute"),
                    Is(attribute, "Tenon.RuleAttribute") || NameOf(attribute) is "Required" or "ValidateInput", routers);
                foreach (var (value, cells) in Destinations(member, route, types))
                    Check(context, types, attribute, member, type, value, cells);
            }
        }
    }

    private static string? MissingMark(ISymbol member, AttributeData[] attributes)
    {
        bool Has(params string[] names) => attributes.Any(attribute => names.Contains(attribute.AttributeClass?.FullName()));
        var isSaved = !member.IsStatic && !Has("System.NonSerializedAttribute")
            && (Has(SymbolLowering.SerializeField, SymbolLowering.SerializeReference, StoredFields.Serialize)
            || member is IFieldSymbol { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false });
        return member switch
        {
            IMethodSymbol => Has("Tenon.ButtonAttribute") ? null : "Button",
            IFieldSymbol or IPropertySymbol => isSaved || Has("Tenon.ShowInInspectorAttribute") ? null : "ShowInInspector",
            _ => null,
        };
    }

    /// <summary>The types of the values that an attribute reaches, each with the neighbouring cells that it can name there.</summary>
    private static IEnumerable<(ITypeSymbol? Value, Dictionary<string, ITypeSymbol> Cells)> Destinations(
        ISymbol member, Route route, SymbolTypes types)
    {
        if (TypeOf(member) is not { } declared || route == Route.Self)
        {
            yield return (TypeOf(member), []);
            yield break;
        }

        string? TableOf(ISymbol column) => AttributesOf(column).FirstOrDefault(
            attribute => Is(attribute, "Tenon.ParallelTableAttribute"))?.ConstructorArguments.FirstOrDefault().Value as string;
        foreach (var side in new[] { Route.Items, Route.Keys }.Where(side => (route & side) != 0))
        {
            var (value, wantsKey, cells) = (types.Unwrap(declared), side == Route.Keys, new Dictionary<string, ITypeSymbol>());
            foreach (var column in TableOf(member) is { } table ? member.ContainingType.SelfAndBases()
                .SelectMany(level => level.GetMembers()).Where(other => TableOf(other) == table) : [])
            {
                if (TypeOf(column) is { } list && types.ItemOf(list) is { } cell)
                    cells[column.Name] = cell;
            }

            for (var depth = 0; depth < 32 && types.ElementOf(value) is { } inner; depth++)
            {
                var key = (types.KindsOf(value) & ValueKinds.Map) != 0 ? types.ArgumentsOf(types.ItemOf(value)!)[0] : null;
                if (key is not null && !wantsKey)
                    cells[AttributeText.KeyName] = key;
                (value, wantsKey) = key is not null && wantsKey ? (types.Unwrap(key), false) : (types.Unwrap(inner), wantsKey);
            }

            if (!wantsKey)
                yield return (value, cells);
        }
    }

    private static void Check(
        SymbolAnalysisContext context, SymbolTypes types, AttributeData attribute, ISymbol member, INamedTypeSymbol owner,
        ITypeSymbol? value, Dictionary<string, ITypeSymbol> cells)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(context.CancellationToken);
        if (WhyMisplaced(types, attribute, member, value) is { } reason)
        {
            context.ReportDiagnostic(Diagnostic.Create(WrongPlace, syntax.Name.GetLocation(), NameOf(attribute), reason));
            return;
        }

        var given = syntax.ArgumentList?.Arguments.ToArray() ?? [];
        var texts = (attribute.AttributeConstructor?.Parameters.ToArray() ?? []).Zip(attribute.ConstructorArguments,
            (parameter, argument) => (Symbol: (ISymbol?)parameter, argument,
                Syntax: given.FirstOrDefault(one => one.NameColon?.Name.Identifier.ValueText == parameter.Name) ?? given.ElementAtOrDefault(
                    parameter.Ordinal)))
            .Concat(attribute.NamedArguments.Select(named => (attribute.AttributeClass!.GetMembers(named.Key).FirstOrDefault(), named.Value,
                given.FirstOrDefault(one => one.NameEquals?.Name.Identifier.ValueText == named.Key))));
        foreach (var (symbol, argument, at) in texts)
        {
            if (Number(symbol, "Tenon.Inspection.ExpressionAttribute") is not { } role || argument.Value is not string text)
                continue;
            try
            {
                AttributeText.Bind(types, text, (ExpressionRole)role, owner, value, cells);
                if (Is(attribute, "Tenon.ConditionAttribute") && attribute.ConstructorArguments.Length == 2)
                    CheckComparison(new ExpressionBinder<ITypeSymbol>(types, owner, cells), types, text, attribute.ConstructorArguments[1]);
            }
            catch (ExpressionException fault)
            {
                var fix = ImmutableDictionary<string, string?>.Empty;
                if (fault.Suggestion is not null)
                {
                    fix = fix.Add("Title", $"'{fault.Suggestion}'")
                        .Add("Replacement", SymbolDisplay.FormatLiteral(
                            text.Remove(fault.Position, fault.Wrong.Length).Insert(fault.Position, fault.Suggestion), quote: true));
                }

                context.ReportDiagnostic(Diagnostic.Create(WrongText, ((SyntaxNode?)at?.Expression ?? syntax).GetLocation(), fix,
                    NameOf(attribute), fault.Message));
            }
        }
    }

    private static void CheckComparison(ExpressionBinder<ITypeSymbol> binder, SymbolTypes types, string text, TypedConstant constant)
    {
        var term = ExpressionParser.Parse(text);
        var comparison = new Term(TermKind.Binary, "==", 0, term, new Term(TermKind.Constant, constant.ToCSharpString(), 0));
        binder.NeedComparable(comparison, binder.Bind(term),
            constant.IsNull || constant.Type is null ? default : (types.KindsOf(constant.Type), constant.Type));
    }

    private static string? WhyMisplaced(SymbolTypes types, AttributeData attribute, ISymbol member, ITypeSymbol? value)
    {
        if (member is IMethodSymbol method)
        {
            return Is(attribute, "Tenon.HookAttribute") && (!method.Parameters.IsEmpty || method.Arity > 0)
                ? "It needs a method that takes nothing"
                : NameOf(attribute) == "Button" && (method.Arity > 0
                    || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.Type.IsRefLikeType))
                    ? "A button cannot be generic, or take anything by reference"
                : NameOf(attribute) == "DefaultInspector" ? "It needs a field or a class"
                : null;
        }

        if (value is null)
            return null;

        // Unity gives a class no null, unless it is held by reference or not saved at all.
        var kinds = types.KindsOf(value);
        var isReferred = kinds == ValueKinds.Record && value.IsReferenceType && AttributesOf(member)
            .Any(other => other.AttributeClass?.Name is "SerializeReference" or "ShowInInspectorAttribute");
        return NameOf(attribute) == "TableList" && kinds == ValueKinds.List
            && (types.KindsOf(types.ItemOf(value)!) is not (ValueKinds.Record or ValueKinds.None)
                || AttributesOf(member).Any(other => other.AttributeClass?.Name == "SerializeReference"))
            ? $"It needs items that are classes, structs or tuples held by value, not {types.ItemOf(value)!.Short()}"
            : NameOf(attribute) == "Dropdown" && (kinds & (ValueKinds.Record | ValueKinds.Polymorphic)) != 0
                && !types.NameOf(value).StartsWith("UnityEngine.", StringComparison.Ordinal)
                ? $"It needs a single value, not {value.Short()}"
            : Routing.WhyNotServed((ValueKinds)(Number(attribute.AttributeClass, "Tenon.Inspection.ServesAttribute") ?? 0),
                isReferred ? kinds | ValueKinds.Polymorphic : kinds, value.Short());
    }
}
