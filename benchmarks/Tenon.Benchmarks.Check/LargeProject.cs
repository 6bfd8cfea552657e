using System.Text;

namespace Tenon.Benchmarks.Check;

/// <summary>
/// A generated project with 2,000 scripts, 500 prefabs, and as many scenes as its size asks for. One call in it is broken.
/// </summary>
internal sealed class LargeProject : ScratchProject
{
    private const int Scripts = 2000;
    private const int Prefabs = 500;
    private const string Header = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";
    private const string Common =
        "  m_ObjectHideFlags: 0\n  m_CorrespondingSourceObject: {fileID: 0}\n  m_PrefabInstance: {fileID: 0}\n  m_PrefabAsset: {fileID: 0}";

    private readonly Random _random = new(1);
    private int _scenes;

    public LargeProject()
    {
        Write("ProjectSettings/TagManager.asset", Header + "--- !u!78 &1\nTagManager:\n  tags:\n  - Enemy\n");
        for (var i = 0; i < Scripts; i++)
            Add($"Assets/Part{i}.cs", 1 + i, Script(i));
        for (var i = 0; i < Prefabs; i++)
        {
            Add($"Assets/Prop{i}.prefab", 10_000 + i,
                Header + string.Concat(Enumerable.Range(1, 8).Select(n => Object(n * 10, i, i + n == 1 ? "Gone" : "Step0"))));
        }
    }

    /// <summary>Adds scenes of <paramref name="sceneBytes"/> each until the project has <paramref name="bytes"/>.</summary>
    public void GrowTo(long bytes, int sceneBytes = 4_000_000)
    {
        while (Bytes < bytes)
        {
            var text = new StringBuilder(Header);
            var cast = _random.Next(Scripts - 60);
            for (var id = 10; text.Length < sceneBytes; id += 10)
                text.Append(id % 30 == 0 ? Instance(id, _random.Next(Prefabs)) : Object(id, cast + _random.Next(60), "Step1"));
            Add($"Assets/Level{_scenes}.unity", 20_000 + _scenes++, text.ToString());
        }
    }

    /// <summary>Makes one class, field, method and tag the concern of every object, which is the most that a rename can touch.</summary>
    public void ShareNames()
    {
        Add("Assets/Piece.cs", 9_000,
            "public class Piece : UnityEngine.MonoBehaviour { public float speed; public virtual void Step1() { } }\n");
        Add("Assets/Walk.controller", 9_001,
            Header + "--- !u!91 &9100000\nAnimatorController:\n  m_AnimatorParameters:\n  - m_Name: Speed\n");
        foreach (var path in Directory.GetFiles(Path.Combine(Root, "Assets"))
            .Where(path => !path.EndsWith(".meta", StringComparison.Ordinal)))
        {
            Edit(path, text => text.Replace(": MonoBehaviour", ": Piece").Replace("private float speed;", "private float unused;")
                .Replace("public void Step1()", "public override void Step1()").Replace("Untagged", "Enemy")
                .Replace("UnityEngine.Object, UnityEngine", "Piece, Assembly-CSharp"));
        }
    }

    public void Edit(string path, Func<string, string> change) => Write(path, change(File.ReadAllText(Path.Combine(Root, path))));

    private static string Script(int i) => $$"""
        using System.Collections.Generic;
        using UnityEngine;
        using UnityEngine.Events;

        public class Part{{i}} : MonoBehaviour
        {
            [SerializeField, Tooltip("Metres a second")] private float speed;
            public Part{{(i + 1) % Scripts}} next;
            public List<int> counts;
            public UnityEvent used;
        {{string.Concat(Enumerable.Range(0, 12).Select(n => $$"""

            /// <summary>Moves on by one step.</summary>
            public void Step{{n}}()
            {
                foreach (var count in counts)
                {
                    if (count > {{n}} && {{(n == 0 && i % 10 == 0 ? "next.CompareTag(\"Enemy\")" : "next.enabled")}})
                        transform.position += Vector3.forward * (speed * count * Time.deltaTime);
                }
            }

        """))}}
        }

        """;

    private static string Object(int id, int script, string method) => $$"""
        --- !u!1 &{{id}}
        GameObject:
        {{Common}}
          m_Component:
          - component: {fileID: {{id + 1}}}
          - component: {fileID: {{id + 2}}}
          m_Layer: 0
          m_Name: Object {{id}}
          m_TagString: Untagged
          m_IsActive: 1
        --- !u!4 &{{id + 1}}
        Transform:
        {{Common}}
          m_GameObject: {fileID: {{id}}}
          m_LocalRotation: {x: -0, y: 0.70710677, z: -0, w: 0.70710677}
          m_LocalPosition: {x: {{id}}.25, y: 0, z: 1.5}
          m_LocalScale: {x: 1, y: 1, z: 1}
          m_Children: []
          m_Father: {fileID: {{(id == 10 ? 0 : 11)}}}
        --- !u!114 &{{id + 2}}
        MonoBehaviour:
        {{Common}}
          m_GameObject: {fileID: {{id}}}
          m_Enabled: 1
          m_Script: {fileID: 11500000, guid: {{Guid(1 + script)}}, type: 3}
          m_Name:
          speed: 2.5
          next: {fileID: 0}
          counts: 0100000003000000
          used:
            m_PersistentCalls:
              m_Calls:
              - m_Target: {fileID: {{id + 2}}}
                m_TargetAssemblyTypeName: Part{{script}}, Assembly-CSharp
                m_MethodName: {{method}}
                m_Mode: 1
                m_Arguments:
                  m_ObjectArgument: {fileID: 0}
                  m_ObjectArgumentAssemblyTypeName: UnityEngine.Object, UnityEngine
                m_CallState: 2

        """;

    private static string Instance(int id, int prefab)
    {
        string Override(int target, string path) =>
            $"    - target: {{fileID: {target}, guid: {Guid(10_000 + prefab)}, type: 3}}\n      propertyPath: {path}\n      value: 1\n      objectReference: {{fileID: 0}}\n";
        return $"--- !u!1001 &{id}\nPrefabInstance:\n  m_Modification:\n    m_TransformParent: {{fileID: 11}}\n    m_Modifications:\n"
            + string.Concat("xyz".Select(axis => Override(11, "m_LocalPosition." + axis) + Override(11, "m_LocalRotation." + axis)))
            + $"{Override(10, "m_Name")}{Override(12, "speed")}  m_SourcePrefab: {{fileID: 100100000, guid: {Guid(10_000 + prefab)}, type: 3}}\n";
    }
}
