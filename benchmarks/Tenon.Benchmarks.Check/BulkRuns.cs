using System.Text;

namespace Tenon.Benchmarks.Check;

/// <summary>Times the commands that read and change values, on many small files and on single files that grow.</summary>
internal sealed class BulkRuns(string tool)
{
    private const string Header = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";
    private const int UnitScript = 1, WeaponScript = 2, Imp = 3;

    private readonly ToolRuns _runs = new(tool);

    /// <summary>A cold check and a cold <c>set</c> in turns, on 10,000 files of three kinds.</summary>
    public void Set()
    {
        Console.WriteLine("| set in 10,000 files | cold check, s | set, s | ratio |\n|---|--:|--:|--:|");
        foreach (var (name, type, file) in new (string, string, Func<int, (string Extension, string Text)>)[]
        {
            ("small assets", "Weapon", _ => ("asset", Behaviour(11400000, 0, WeaponScript, "  health: 1\n"))),
            ("assets of 100 rows", "Weapon", _ => ("asset", Behaviour(11400000, 0, WeaponScript, "  health: 1\n" + Rows(100)))),
            ("variants that override the field", "Unit", i => ("prefab", Instance(100, Imp, 0, Override(Imp, 20, "health", i + 2)))),
        })
        {
            using var project = NewProject();
            for (var i = 0; i < 10_000; i++)
                project.Add($"Assets/Group{i % 50}/Item{i}.{file(i).Extension}", 100 + i, Header + file(i).Text);
            var turns = Enumerable.Range(0, 3)
                .Select(_ => (Check: Cold(project, ["check"]), Set: Cold(project, ["set", type, "health+=1"])))
                .OrderBy(turn => turn.Set / turn.Check).ToArray();
            Console.WriteLine($"| {name} | {turns[1].Check:F2} | {turns[1].Set:F2} | {turns[1].Set / turns[1].Check:F2} |");
        }
    }

    /// <summary>Each command on one file, and on one with ten times as much.</summary>
    public void Growth()
    {
        string[][] commands =
        [
            ["check"], ["refs", "Drop.count"], ["show", "Assets/Big.prefab"], ["rename", "field", "Drop.count", "amount"], ["get", "Unit"],
            ["set", "Unit", "drops[0].count+=1"], ["add", "Unit", "row", "drops"], ["add", "Unit", "object", "Hat"],
                ["remove", "Unit", "--force"],
        ];
        (string Name, int Size, Func<int, string> Text)[] workloads =
        [
            ("rows", 20_000, size => Object(10, Rows(size))),
            ("overrides", 10_000, size => Instance(100, Imp, 0, Override(Imp, 20, "drops.Array.size", size)
                + string.Concat(Enumerable.Range(0, size).Select(row => Override(Imp, 20, $"drops.Array.data[{row}].count", row + 1))))),
            ("nested instances", 3_000, size => Object(10, Rows(1))
                + string.Concat(
                    Enumerable.Range(1, size).Select(i => Instance(i * 1024, Imp, 11, Override(Imp, 20, "drops.Array.data[0].count", i))))),
        ];
        Console.WriteLine(
            $"| command | {string.Join(" | ", workloads.Select(workload => $"{workload.Size:N0} {workload.Name}"))} |\n|---|--:|--:|--:|");
        foreach (var command in commands)
        {
            var ratios = workloads
                .Select(workload => Time(workload.Text(10 * workload.Size), command) / Time(workload.Text(workload.Size), command))
                .Select(ratio => $"{ratio:F1}");
            Console.WriteLine($"| `{string.Join(' ', command)}` | {string.Join(" | ", ratios)} |");
        }
    }

    private static ScratchProject NewProject()
    {
        const string Fields = "[Tenon.MinValue(0)] public int health; public System.Collections.Generic.List<Drop> drops;";
        var project = new ScratchProject();
        project.Write("Packages/manifest.json", """{ "dependencies": { "com.tenon.toolkit": "0.1.0" } }""");
        project.Add("Assets/Unit.cs", UnitScript, $"public class Unit : UnityEngine.MonoBehaviour {{ {Fields} }}");
        project.Add("Assets/Weapon.cs", WeaponScript, $"public class Weapon : UnityEngine.ScriptableObject {{ {Fields} }}\n"
            + "[System.Serializable] public class Drop { [Tenon.MinValue(0)] public int count; public UnityEngine.GameObject prefab; }");
        project.Add("Assets/Imp.prefab", Imp, Header + Object(10, Rows(1)));
        return project;
    }

    private static string Rows(int count) =>
        new StringBuilder("  drops:\n").Insert("  drops:\n".Length, "  - count: 1\n    prefab: {fileID: 0}\n", count).ToString();

    private static string Behaviour(int id, int gameObject, int script, string fields) =>
        $"--- !u!114 &{id}\nMonoBehaviour:\n  m_GameObject: {{fileID: {gameObject}}}\n  m_Enabled: 1\n"
        + $"  m_Script: {{fileID: 11500000, guid: {ScratchProject.Guid(script)}, type: 3}}\n  m_Name: \n{fields}";

    private static string Object(int id, string fields) =>
        $"--- !u!1 &{id}\nGameObject:\n  m_Component:\n  - component: {{fileID: {id + 1}}}\n  - component: {{fileID: {id + 10}}}\n  m_Name: Imp\n"
        + $"--- !u!4 &{id + 1}\nTransform:\n  m_GameObject: {{fileID: {id}}}\n  m_Children: []\n  m_Father: {{fileID: 0}}\n"
        + Behaviour(id + 10, id, UnitScript, "  health: 1\n" + fields);

    private static string Instance(int id, int source, int parent, string overrides) =>
        $"--- !u!1001 &{id}\nPrefabInstance:\n  m_Modification:\n    m_TransformParent: {{fileID: {parent}}}\n    m_Modifications:\n{overrides}"
        + $"    m_RemovedComponents: []\n  m_SourcePrefab: {{fileID: 100100000, guid: {ScratchProject.Guid(source)}, type: 3}}\n";

    private static string Override(int source, int target, string path, int value) =>
        $"    - target: {{fileID: {target}, guid: {ScratchProject.Guid(source)}, type: 3}}\n      propertyPath: {path}\n      value: {value}\n      objectReference: {{fileID: 0}}\n";

    private double Time(string text, string[] command) => Enumerable.Range(0, 3).Select(_ =>
    {
        using var project = NewProject();
        project.Add("Assets/Big.prefab", 4, Header + text);
        return Cold(project, command);
    }).Order().ElementAt(1);

    private double Cold(ScratchProject project, string[] command)
    {
        WholeRuns.ClearCache(project.Root);
        return _runs.Run(command, "", project.Root).Seconds;
    }
}
