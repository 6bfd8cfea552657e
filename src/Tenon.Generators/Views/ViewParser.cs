using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Generators.Views;

/// <summary>Works out a view's members by Unity's rules for which fields are saved.</summary>
internal sealed class ViewParser(Compilation compilation, INamedTypeSymbol root, bool savesDictionaries)
{
    /// <summary>Unity stops saving inline values at this depth, which also ends a generic type that grows at every level.</summary>
    private const int MaxDepth = 10;

    private static readonly string[] OwnMembers = ["Properties", "PropertySet", "SerializedObject",
        "SerializedProperty", "__owner", "__path"];
    private static readonly Access Raw = new(AccessKind.Property, ViewEmitter.Property);

    private readonly bool _isPublic = root.SelfAndContainers().All(level => level.DeclaredAccessibility == Accessibility.Public);
    private readonly Dictionary<ITypeSymbol, string> _structNames = new(SymbolEqualityComparer.Default);
    private readonly Queue<(INamedTypeSymbol Type, int Depth)> _pending = new();
    private readonly List<ViewList> _lists = [];
    private readonly HashSet<string> _typeNames = [ViewNames.Of(root)];

    public ViewModel Parse()
    {
        // A nested struct may not be named like a member of the view.
        _typeNames.UnionWith(root.SelfAndBases().SelectMany(level => level.MemberNames));
        var own = Struct(ViewNames.Of(root), root, 0);
        var nested = new List<ViewStruct>();
        while (_pending.Count > 0 && _pending.Dequeue() is var (type, depth))
            nested.Add(Struct(_structNames[type], type, depth));
        var space = root.ContainingNamespace.IsGlobalNamespace ? null : root.ContainingNamespace.ToDisplayString();
        return new ViewModel(root.FileName(), space, _isPublic, root.IsUnityObject(), own, new(nested), new(_lists));
    }

    private static bool IsEngines(ITypeSymbol type) => type.ContainingNamespace?.ToDisplayString() is "UnityEngine" or "UnityEngine.Events";

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
        INamedTypeSymbol list when list.FullName() == "System.Collections.Generic.List" => list.TypeArguments[0],
        _ => null,
    };

    private ViewStruct Struct(string name, INamedTypeSymbol type, int depth)
    {
        var members = new List<ViewMember>();
        foreach (var level in type.SelfAndBases().TakeWhile(level => !IsEngines(level)))
        {
            // The compiler sees no private fields of another assembly, but the view that was generated there does.
            if (ViewNames.CompiledViewOf(level) is { } compiled && IsVisible(compiled))
            {
                members.InsertRange(0, ViewEmitter.MembersOf(compiled));
                break;
            }

            members.InsertRange(0, level.GetMembers().OfType<IFieldSymbol>().Select(field => Member(field, depth)).OfType<ViewMember>());
        }

        // A field that hides one of a base class wins. One that is named like a member of every view gets an underscore.
        var visible = members.GroupBy(member => member.Key, (_, same) => same.Last()).ToArray();
        var taken = new HashSet<string>(OwnMembers.Concat([name, "Equals", "GetHashCode", "GetType", "ToString"]));
        taken.UnionWith(visible.SelectMany(member => new[] { "get_" + member.Name, "set_" + member.Name }));
        return new ViewStruct(name, new(visible.Select(member => member with { Name = Escape(Claim(member.Name, taken, "_")) })));
    }

    private static string Claim(string name, HashSet<string> taken, string suffix) =>
        taken.Add(name) ? name : Claim(name + suffix, taken, suffix);

    private static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private ViewMember? Member(IFieldSymbol field, int depth)
    {
        var isManaged = field.Has("UnityEngine.SerializeReference");
        var isMarked = isManaged || field.Has("UnityEngine.SerializeField");
        if (field.IsStatic || field.IsReadOnly || !(isMarked || field.DeclaredAccessibility == Accessibility.Public)
            || field.Has("System.NonSerializedAttribute")
            || field.Has("Tenon.NotInViewAttribute") || field.AssociatedSymbol?.Has("Tenon.NotInViewAttribute") == true)
        {
            return null;
        }

        var isDictionary = savesDictionaries && isMarked
            && (field.Type as INamedTypeSymbol)?.FullName() == "System.Collections.Generic.Dictionary";
        var item = ItemOf(field.Type);
        var access = field.IsFixedSizeBuffer || isDictionary
            ? Raw : isManaged ? Managed(item ?? field.Type) : Inline(item ?? field.Type, depth);
        var name = (field.AssociatedSymbol?.Name ?? field.Name).Split('.').Last();
        return access is null ? null : new ViewMember(name, field.Name, item is null ? access : List(item, access));
    }

    private Access Managed(ITypeSymbol type) =>
        IsVisible(type) ? new(AccessKind.Value, type.Code(), "managedReferenceValue", "object")
            : new(AccessKind.Value, "object", "managedReferenceValue");

    private Access? Inline(ITypeSymbol symbol, int depth)
    {
        if (symbol is ITypeParameterSymbol)
            return Raw;
        if (ValueAccess.Of(symbol) is { } value)
            return value;
        if (symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Enum } type)
            return null;
        if (type.EnumUnderlyingType is { } number)
        {
            var accessor = number.SpecialType == SpecialType.System_UInt32 ? "uint" : "int";
            return number.SpecialType is SpecialType.System_Int64 or SpecialType.System_UInt64 ? null
                : new(AccessKind.Value, IsVisible(type) ? type.Code() : accessor, accessor + "Value", accessor);
        }

        if (type.IsUnityObject())
            return new(AccessKind.Value, type.SelfAndBases().First(IsVisible).Code(), "objectReferenceValue", "global::UnityEngine.Object");

        // The engine saves its own types under other names than their fields have.
        if (IsEngines(type)
            && (ViewNames.IsSerializable(type)
                || type.Name is "Matrix4x4" or "RectOffset" or "GUIStyle" or "PropertyName" or "RenderingLayerMask"))
        {
            return Raw;
        }

        if (type.IsFramework() || type.IsAbstract || !ViewNames.IsSerializable(type))
            return null;
        if (type.SelfAndBases().Any(IsEngines) || depth >= MaxDepth)
            return Raw;
        if (!_structNames.TryGetValue(type, out var name))
        {
            _structNames.Add(type, name = Claim(type.Name + "View", _typeNames, "_"));
            _pending.Enqueue((type, depth + 1));
        }

        return new(AccessKind.View, Qualified(name), name);
    }

    private Access List(ITypeSymbol item, Access access)
    {
        if (_lists.FirstOrDefault(known => known.Item == access) is not { } list)
            _lists.Add(list = new ViewList(Claim(item.Name + "List", _typeNames, "_"), access));
        return new(AccessKind.View, Qualified(list.Name), list.Name);
    }

    private string Qualified(string nested) =>
        $"global::{(root.ContainingNamespace.IsGlobalNamespace ? "" : root.ContainingNamespace.ToDisplayString() + ".")}{ViewNames.Of(root)}.{nested}";

    // Whether the view, which stands outside the marked type, can name a type in its signatures.
    private bool IsVisible(ITypeSymbol symbol) => symbol switch
    {
        IArrayTypeSymbol array => IsVisible(array.ElementType),
        INamedTypeSymbol { TypeKind: not TypeKind.Error } type =>
            !type.IsForbidden() && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)
            && type.SelfAndContainers()
                .All(level => (!_isPublic || level.DeclaredAccessibility == Accessibility.Public) && level.TypeArguments.All(IsVisible)),
        _ => false,
    };
}
