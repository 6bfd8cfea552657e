using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Generators.Views;

/// <summary>
/// Writes a view. It needs nothing but Unity's editor API, since a runtime assembly cannot refer to Tenon's editor code.
/// </summary>
/// <remarks>
/// C# refuses <c>view.stats.speed = 1</c> where <c>stats</c> is a property of a struct type, so nested views and lists are fields.
/// Each holds its owner and a constant path, and finds its SerializedProperty only when it is used.
/// </remarks>
internal sealed class ViewEmitter(ViewModel view)
{
    public const string Property = "global::UnityEditor.SerializedProperty";

    /// <summary>Each member's attribute records its key and access, for the views of derived classes in other assemblies.</summary>
    private const string Record = "System.CodeDom.Compiler.GeneratedCodeAttribute";

    /// <summary>A nested view that holds more structs than this, as one that holds itself does, is a property after all.</summary>
    private const int MaxHeld = 48;

    private readonly SourceWriter _code = new();
    private readonly Dictionary<string, ViewStruct> _structs = view.Nested.ToDictionary(nested => nested.Name);

    public string Emit()
    {
        _code.Line("#if UNITY_EDITOR");
        if (view.Namespace is not null)
            _code.Open("namespace " + view.Namespace);
        _code.Line($"[global::{Record}(\"Tenon\", \"view\")]");
        _code.Open($"{(view.IsPublic ? "public" : "internal")} readonly struct {view.Root.Name}");
        WriteRoot(view.IsUnityObject ? "SerializedObject" : "SerializedProperty");
        foreach (var nested in view.Nested)
        {
            var fields = FieldsOf(nested);
            _code.Open($"public readonly struct {nested.Name}");
            WriteLocation(nested.Name, fields);
            WriteMembers(nested, "SerializedProperty", fields);
            _code.Close();
        }

        foreach (var list in view.Lists)
            WriteList(list);
        return _code.Finish() + "#endif\n";
    }

    /// <summary>Reads back the members of a view that was compiled into another assembly.</summary>
    public static IEnumerable<ViewMember> MembersOf(INamedTypeSymbol compiled) =>
        from member in compiled.GetMembers()
        from record in member.Attributes(Record)
        let parts = (record.ConstructorArguments.Last().Value as string ?? "").Split(' ')
        let type = ((member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type)?.Code()
        where parts.Length == 3 && type is not null
        let kind = member is IPropertySymbol { SetMethod: not null }
            ? AccessKind.Value : type == Property ? AccessKind.Property : AccessKind.View
        let access = new Access(kind, type, parts[1], parts[2].Length == 0 ? null : parts[2])
        select new ViewMember(member.Name, parts[0], access, (compiled.Code(), "@" + member.Name));

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string Read(Access access, string property) => access.Kind switch
    {
        AccessKind.Property => property,
        AccessKind.View => $"new {access.Type}({property})",
        _ => access.AccessorType is null ? $"{property}.{access.Accessor}" : $"unchecked(({access.Type}){property}.{access.Accessor})",
    };

    private static string Write(Access access, string property) =>
        $"{property}.{access.Accessor} = {(access.AccessorType is null ? "value" : $"unchecked(({access.AccessorType})value)")}";

    private static string Accessors(Access access, string property) =>
        $"{{ get => {Read(access, property)}; {(access.Kind == AccessKind.Value ? $"set => {Write(access, property)}; " : "")}}}";

    private IEnumerable<ViewMember> NestedIn(ViewMember member) => _structs.TryGetValue(member.Access.Accessor, out var inner)
        ? inner.Members.Where(child => child is { Access.Kind: AccessKind.View, Inherited: null })
        : [];

    private bool IsField(ViewMember member)
    {
        var held = new List<ViewMember> { member };
        for (var next = 0; next < held.Count && held.Count <= MaxHeld; next++)
            held.AddRange(NestedIn(held[next]));
        return member is { Access.Kind: AccessKind.View, Inherited: null } && held.Count <= MaxHeld;
    }

    private ViewMember[] FieldsOf(ViewStruct owner) => [.. owner.Members.Where(IsField)];

    // The struct for a member, with all that it holds, each under its whole path from "target".
    private string Create(ViewMember member, string prefix = "") =>
        $"new {member.Access.Type}(target, {Literal(prefix + member.Key)}{string.Concat(NestedIn(member).Select(child => ", " + Create(child, $"{prefix}{member.Key}.")))})";

    private void WriteRoot(string target)
    {
        ViewMember[] fields =
            [.. view.Root.Members.Where(member => IsField(member) || member is { Access.Kind: AccessKind.View, Inherited: not null })];
        _code.Line($"public readonly global::UnityEditor.{target} {target};");
        _code.Block($"public {view.Root.Name}(global::UnityEditor.{target} target)", [$"{target} = target;"], fields.Select(field =>
            $"this.{field.Name} = {(field.Inherited is var (other, name) ? $"new {other}(target).{name}" : Create(field))};"));
        WriteMembers(view.Root, target, fields);
    }

    private void WriteLocation(string name, ViewMember[] fields)
    {
        _code.Line("private readonly object __owner;");
        _code.Line("private readonly string __path;");
        _code.Line($"public {name}({Property} target) : this(target, null{string.Concat(fields.Select(field => ", " + Create(field)))}) {{ }}");
        _code.Block(
            $"internal {name}(object owner, string path{string.Concat(fields.Select((field, index) => $", {field.Access.Type} field{index}"))})",
            ["this.__owner = owner;", "this.__path = path;"],
            fields.Select((field, index) => $"this.{field.Name} = field{index};"));
        _code.Line($"public {Property} SerializedProperty => __owner is global::UnityEditor.SerializedObject root ? root.FindProperty(__path)");
        _code.Line($"    : __path == null ? ({Property})__owner : (({Property})__owner).FindPropertyRelative(__path);");
    }

    private void WriteMembers(ViewStruct owner, string target, ViewMember[] fields)
    {
        string Find(ViewMember member) =>
            $"{target}.{(target == "SerializedObject" ? "FindProperty" : "FindPropertyRelative")}({Literal(member.Key)})";

        _code.Line("/// <summary>The SerializedProperty of each field.</summary>");
        _code.Line($"public PropertySet Properties => new PropertySet({target});");
        foreach (var member in owner.Members)
        {
            _code.Line($"[global::{Record}(\"Tenon\", {Literal($"{member.Key} {member.Access.Accessor} {member.Access.AccessorType}")})]");
            _code.Line(fields.Contains(member)
                ? $"public readonly {member.Access.Type} {member.Name};"
                : $"public {member.Access.Type} {member.Name} {Accessors(member.Access, Find(member))}");
        }

        _code.Block(
            "public readonly struct PropertySet",
            [$"private readonly global::UnityEditor.{target} {target};",
                $"internal PropertySet(global::UnityEditor.{target} target) => {target} = target;"],
            owner.Members.Select(member => $"public {Property} {member.Name} => {Find(member)};"));
    }

    private void WriteList(ViewList list)
    {
        const string Generic = "global::System.Collections.Generic";
        var type = list.Item.Type;
        _code.Open($"public readonly struct {list.Name} : {Generic}.IReadOnlyList<{type}>");
        WriteLocation(list.Name, []);
        _code.Line("public int Count => SerializedProperty.arraySize;");
        _code.Line($"public {type} this[int index] {Accessors(list.Item, "Checked(index, 0).GetArrayElementAtIndex(index)")}");
        if (list.Item.Kind == AccessKind.Value)
        {
            _code.Line($"public void Add({type} value) {{ var list = SerializedProperty; {Write(list.Item, "Grow(list, list.arraySize)")}; }}");
            _code.Line($"public void Insert(int index, {type} value) => {Write(list.Item, "Grow(Checked(index, 1), index)")};");
            _code.Line($"public bool Remove({type} value) {{ var index = IndexOf(value); if (index >= 0) RemoveAt(index); return index >= 0; }}");
            _code.Block($"public int IndexOf({type} value)",
            [
                "var index = 0;",
                $"foreach (var item in this) if ({Generic}.EqualityComparer<{type}>.Default.Equals(item, value)) return index; else index++;",
                "return -1;",
            ]);
        }
        else
        {
            _code.Line("/// <summary>The row, in a form whose members C# lets a statement assign.</summary>");
            _code.Line($"public {type} At(int index) => this[index];");
            _code.Line("/// <summary>Adds a row. Unity starts it as a copy of its neighbour.</summary>");
            _code.Line($"public {type} Add() {{ var list = SerializedProperty; return {Read(list.Item, "Grow(list, list.arraySize)")}; }}");
            _code.Line($"public {type} Insert(int index) => {Read(list.Item, "Grow(Checked(index, 1), index)")};");
        }

        _code.Line("public void RemoveAt(int index) => Checked(index, 0).DeleteArrayElementAtIndex(index);");
        _code.Line("public void Move(int from, int to) { Checked(global::System.Math.Min(from, to) < 0 ? -1 : global::System.Math.Max(from, to), 0).MoveArrayElement(from, to); }");
        _code.Line("public void Clear() => SerializedProperty.ClearArray();");
        _code.Line("public Enumerator GetEnumerator() => new Enumerator(SerializedProperty);");
        _code.Line($"{Generic}.IEnumerator<{type}> {Generic}.IEnumerable<{type}>.GetEnumerator() => GetEnumerator();");
        _code.Line("global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();");
        _code.Line($"private static {Property} Grow({Property} list, int index) {{ list.InsertArrayElementAtIndex(index); return list.GetArrayElementAtIndex(index); }}");
        _code.Block($"private {Property} Checked(int index, int room)",
        [
            "var list = SerializedProperty;",
            "return index >= 0 && index < list.arraySize + room ? list : throw new global::System.ArgumentOutOfRangeException(\"index\");",
        ]);
        _code.Block($"public struct Enumerator : {Generic}.IEnumerator<{type}>",
        [
            $"private readonly {Property} _list;",
            "private int _index;",
            $"internal Enumerator({Property} list) {{ _list = list; _index = -1; }}",
            $"public {type} Current => {Read(list.Item, "_list.GetArrayElementAtIndex(_index)")};",
            "object global::System.Collections.IEnumerator.Current => Current;",
            "public bool MoveNext() => ++_index < _list.arraySize;",
            "public void Reset() => _index = -1;",
            "public void Dispose() { }",
        ]);
        _code.Close();
    }
}
