using System.Security.Cryptography;
using System.Text;

namespace Tenon.Tests.Support;

/// <summary>Pieces of Unity's YAML. An asset's GUID follows from its path, so that references can be written before the asset.</summary>
internal static class Yml
{
    public const string Header = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";
    public const string Null = "{fileID: 0}";

    public static string Guid(string path) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)))[..32];

    public static string Ref(long id) => $"{{fileID: {id}}}";

    public static string Ref(string path, long id = 11500000) => $"{{fileID: {id}, guid: {Guid(path)}, type: 3}}";

    public static string Indent(string text, int spaces) =>
        string.Concat(text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => new string(' ', spaces) + line + "\n"));

    /// <summary>A GameObject with the given id, and its transform with the next.</summary>
    public static string GameObject(long id, string name, long parent = 0, bool isActive = true) => $"""
        --- !u!1 &{id}
        GameObject:
          m_Component:
          - component: {Ref(id + 1)}
          m_Name: {name}
          m_IsActive: {(isActive ? 1 : 0)}
        --- !u!4 &{id + 1}
        Transform:
          m_GameObject: {Ref(id)}
          m_Father: {Ref(parent == 0 ? 0 : parent + 1)}

        """;

    /// <summary>A component of the script <c>Assets/{script}.cs</c>, or of the reference that <paramref name="script"/> is.</summary>
    public static string Behaviour(long id, long gameObject, string script, string fields = "") => $"""
        --- !u!114 &{id}
        MonoBehaviour:
          m_GameObject: {Ref(gameObject)}
          m_Enabled: 1
          m_Script: {(script.StartsWith('{') ? script : Ref($"Assets/{script}.cs"))}
          m_Name:
          m_EditorClassIdentifier:
        {Indent(fields, 2)}
        """;

    public static string Event(string name, params string[] calls) =>
        $"{name}:\n  m_PersistentCalls:\n    m_Calls:{(calls.Length == 0 ? " []" : "")}\n{Indent(string.Concat(calls), 4)}";

    public static string Call(long target, string method, int mode = 1,
        string argument = "UnityEngine.Object, UnityEngine", int state = 2, string type = "") => $"""
        - m_Target: {Ref(target)}
          m_TargetAssemblyTypeName: {type}
          m_MethodName: {method}
          m_Mode: {mode}
          m_Arguments:
            m_ObjectArgumentAssemblyTypeName: {argument}
          m_CallState: {state}

        """;

    /// <summary>A prefab instance. A value in braces is an object reference.</summary>
    public static string Instance(long id, string source, params (long Target, string Path, string Value)[] changes) =>
        Instance(id, source, 0, "", changes);

    public static string Instance(long id, string source, long parent, string extra,
        params (long Target, string Path, string Value)[] changes) => $"""
        --- !u!1001 &{id}
        PrefabInstance:
          m_Modification:
            m_TransformParent: {Ref(parent == 0 ? 0 : parent + 1)}
            m_Modifications:{(changes.Length == 0 ? " []" : "")}
        {string.Concat(changes.Select(change => Override(source, change.Target, change.Path, change.Value)))}{Indent(extra, 4)}  m_SourcePrefab: {Ref(source, 100100000)}

        """;

    public static string Stub(long id, long instance, string source, long sourceId) =>
        $"--- !u!114 &{id} stripped\nMonoBehaviour:\n  m_CorrespondingSourceObject: {Ref(source, sourceId)}\n  m_PrefabInstance: {Ref(instance)}\n";

    /// <summary>
    /// A version 2 registry whose ids count from 1. A class is written <c>Class, Namespace, Assembly</c>, the last two optional.
    /// </summary>
    public static string Registry(params string[] classes) => "references:\n  version: 2\n  RefIds:\n"
        + string.Concat(classes.Select((name, index) => $"  - rid: {index + 1}\n    type: {StoredType(name)}\n    data:\n"));

    public static string StoredType(string name) => name.StartsWith('{') ? name : name.Split(", ") is var parts
        ? $"{{class: {parts[0]}, ns: {parts.ElementAtOrDefault(1)}, asm: {parts.ElementAtOrDefault(2) ?? "Assembly-CSharp"}}}"
        : name;

    private static string Override(string source, long target, string path, string value) => Indent($"""
        - target: {Ref(source, target)}
          propertyPath: {path}
          value: {(value.StartsWith('{') ? "" : value)}
          objectReference: {(value.StartsWith('{') ? value : Null)}
        """, 4);
}
