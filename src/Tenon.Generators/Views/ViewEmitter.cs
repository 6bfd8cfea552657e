using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Generators.Views;

/// <summary>Writes a view. It needs nothing but Unity's editor API, since a runtime assembly cannot refer to Tenon's editor code.</summary>
internal static class ViewEmitter
{
    public const string Property = "global::UnityEditor.SerializedProperty";

    /// <summary>Each member's attribute records its key and access, for the views of derived classes in other assemblies.</summary>
    private const string Record = "System.CodeDom.Compiler.GeneratedCodeAttribute";

    public static string Emit(ViewModel view)
    {
        var code = new SourceWriter();
        code.Line("#if UNITY_EDITOR");
        if (view.Namespace is not null)
            code.Open("namespace " + view.Namespace);
        code.Line($"[global::{Record}(\"Tenon\", \"view\")]");
        code.Open($"{(view.IsPublic ? "public" : "internal")} readonly struct {view.Root.Name}");
        WriteMembers(code, view.Root, view.IsUnityObject ? "SerializedObject" : "SerializedProperty");
        foreach (var nested in view.Nested)
        {
            code.Open($"public readonly struct {nested.Name}");
            WriteMembers(code, nested, "SerializedProperty");
            code.Close();
        }

        foreach (var list in view.Lists)
            WriteList(code, list);
        return code.Finish() + "#endif\n";
    }

    /// <summary>Reads back the members of a view that was compiled into another assembly.</summary>
    public static IEnumerable<ViewMember> MembersOf(INamedTypeSymbol compiled) =>
        from property in compiled.GetMembers().OfType<IPropertySymbol>()
        from record in property.Attributes(Record)
        let parts = (record.ConstructorArguments.Last().Value as string ?? "").Split(' ')
        where parts.Length == 3
        let type = property.Type.Code()
        let kind = property.SetMethod is not null ? AccessKind.Value : type == Property ? AccessKind.Property : AccessKind.View
        select new ViewMember(property.Name, parts[0], new Access(kind, type, parts[1], parts[2].Length == 0 ? null : parts[2]));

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

    private static void WriteTarget(SourceWriter code, string name, string target)
    {
        code.Line($"public readonly global::UnityEditor.{target} {target};");
        code.Line($"public {name}(global::UnityEditor.{target} target) => {target} = target;");
    }

    private static void WriteMembers(SourceWriter code, ViewStruct view, string target)
    {
        static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
        string Find(ViewMember member) =>
            $"{target}.{(target == "SerializedObject" ? "FindProperty" : "FindPropertyRelative")}({Literal(member.Key)})";

        WriteTarget(code, view.Name, target);
        code.Line("/// <summary>The SerializedProperty of each field.</summary>");
        code.Line($"public PropertySet Properties => new PropertySet({target});");
        foreach (var member in view.Members)
        {
            code.Line($"[global::{Record}(\"Tenon\", {Literal($"{member.Key} {member.Access.Accessor} {member.Access.AccessorType}")})]");
            code.Line($"public {member.Access.Type} {member.Name} {Accessors(member.Access, Find(member))}");
        }

        code.Open("public readonly struct PropertySet");
        WriteTarget(code, "PropertySet", target);
        foreach (var member in view.Members)
            code.Line($"public {Property} {member.Name} => {Find(member)};");
        code.Close();
    }

    private static void WriteList(SourceWriter code, ViewList list)
    {
        const string Item = "SerializedProperty.GetArrayElementAtIndex(Checked(index, Count))";
        const string Grow = "SerializedProperty.InsertArrayElementAtIndex(Checked(index, Count + 1));";
        var type = list.Item.Type;
        code.Open($"public readonly struct {list.Name} : global::System.Collections.Generic.IReadOnlyList<{type}>");
        WriteTarget(code, list.Name, "SerializedProperty");
        code.Line("public int Count => SerializedProperty.arraySize;");
        code.Line($"public {type} this[int index] {Accessors(list.Item, Item)}");
        if (list.Item.Kind == AccessKind.Value)
        {
            code.Line($"public void Add({type} value) => Insert(Count, value);");
            code.Line($"public void Insert(int index, {type} value) {{ {Grow} this[index] = value; }}");
            code.Line($"public bool Remove({type} value) {{ var index = IndexOf(value); if (index >= 0) RemoveAt(index); return index >= 0; }}");
            code.Block($"public int IndexOf({type} value)",
            [
                "for (int index = 0, count = Count; index < count; index++)",
                $"    if (global::System.Collections.Generic.EqualityComparer<{type}>.Default.Equals(this[index], value)) return index;",
                "return -1;",
            ]);
        }
        else
        {
            code.Line("/// <summary>Adds a row. Unity starts it as a copy of its neighbour.</summary>");
            code.Line($"public {type} Add() => Insert(Count);");
            code.Line($"public {type} Insert(int index) {{ {Grow} return this[index]; }}");
        }

        code.Line("public void RemoveAt(int index) => SerializedProperty.DeleteArrayElementAtIndex(Checked(index, Count));");
        code.Line("public void Move(int from, int to) => SerializedProperty.MoveArrayElement(Checked(from, Count), Checked(to, Count));");
        code.Line("public void Clear() => SerializedProperty.ClearArray();");
        code.Line("public Enumerator GetEnumerator() => new Enumerator(this);");
        code.Line($"global::System.Collections.Generic.IEnumerator<{type}> global::System.Collections.Generic.IEnumerable<{type}>.GetEnumerator() => GetEnumerator();");
        code.Line("global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();");
        code.Line("private static int Checked(int index, int count) => index >= 0 && index < count ? index : throw new global::System.ArgumentOutOfRangeException(\"index\");");
        code.Block($"public struct Enumerator : global::System.Collections.Generic.IEnumerator<{type}>",
        [
            $"private readonly {list.Name} _list;",
            "private int _index;",
            $"internal Enumerator({list.Name} list) {{ _list = list; _index = -1; }}",
            $"public {type} Current => _list[_index];",
            "object global::System.Collections.IEnumerator.Current => Current;",
            "public bool MoveNext() => ++_index < _list.Count;",
            "public void Reset() => _index = -1;",
            "public void Dispose() { }",
        ]);
        code.Close();
    }
}
