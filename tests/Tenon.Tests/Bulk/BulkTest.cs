using System.Text.Json;
using Tenon.Tests.Migration;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Bulk;

/// <summary>A project with weapons, a prefab, its variant, and a scene that has an instance of each.</summary>
internal abstract class BulkTest : MigrationTest
{
    protected const string Sword = "Assets/Sword.asset", Bow = "Assets/Bow.asset", Imp = "Assets/Imp.prefab", Elite = "Assets/Elite.prefab";

    /// <summary>The id that the variant gives the prefab's component.</summary>
    protected const long EliteUnit = 1000 ^ 20;

    [SetUp]
    public void AddGame()
    {
        Project.Packages("\"com.tenon.toolkit\": \"0.1.0\"");
        Project.Script("Kinds", """
            using Tenon;
            namespace Game
            {
                public enum Element { None, Fire, IceCold }
                [Flags] public enum Targets { Allies = 1, Foes = 2, Self = 4 }
                [Serializable] public class Stats { public int str = 3; public float agility; }
                [Serializable] public class Drop { public GameObject prefab; public int count = 1; }
                [Serializable] public abstract class Effect { public float time = 2; }
                [Serializable] public class Burn : Effect { public int heat; [SerializeReference] public Effect then; }
                [Serializable] public class Chill : Effect { }
            }
            """);
        Project.Script("Weapon", """
            using Tenon;
            namespace Game
            {
                [TenonSerializable]
                public partial class Weapon : ScriptableObject
                {
                    [Range(0, 100)] public int damage = 5;
                    public float speed;
                    public string title;
                    public Element element;
                    public Targets targets;
                    public Stats stats;
                    public List<Drop> drops;
                    public int[] levels = { 1, 2, 3 };
                    public Color tint = Color.white;
                    public Vector3 offset = new Vector3(1, 2, 3);
                    public LayerMask mask;
                    public AnimationCurve curve;
                    public GameObject prefab;
                    public Unit unit;
                    public Weapon upgrade;
                    [SerializeReference] public Effect effect;
                    [Serialize] public Dictionary<Element, float> resistances;
                    [Serialize] public int? charges;
                    [field: SerializeField] public bool IsRare { get; private set; }
                    public int computed = Environment.TickCount;
                }
            }
            """);
        Project.Script("Ranged", "namespace Game { public class Ranged : Weapon { public float range = 9; } }");
        Project.Script("Unit", """
            using Tenon;
            namespace Game
            {
                [TenonSerializable]
                public partial class Unit : MonoBehaviour
                {
                    [MaxValue("cap")] public int health;
                    public int cap = 1000;
                    public Vector3 home;
                    public List<GameObject> friends;
                    public List<Drop> drops;
                    public int[] waves;
                    public GameObject target;
                    [SerializeReference] public Effect effect;
                    [Serialize] public Dictionary<string, int> ammo;
                }
            }
            """);
        Project.Behaviour("Glow", "public float power = 2;");
        Project.Objects(Sword,
            Asset("Weapon", "Sword", "damage: 10\nspeed: 1.5\ntitle: Old\nelement: 1\ntargets: 3\nlevels: 0400000005000000\ncomputed: 1"));
        Project.Objects(Bow, Asset("Ranged", "Bow", $"damage: 3\nelement: 2\nprefab: {Ref(Imp, 10)}\nrange: 20\ncomputed: 1"));
        Project.Objects(
            Imp,
            Thing(10, "Imp", 0, [20], [31]),
            Behaviour(20, 10, "Unit",
                $"health: 10\nhome: {{x: 0, y: 0, z: 0}}\nfriends:\n- {Ref(10)}\ndrops: []\nwaves: 01000000\ntarget: {Null}"),
            Thing(30, "Hand", 10, [40], []),
            Behaviour(40, 30, "Glow", "power: 1"));
        Project.Objects(Elite, Placed(1000, Imp, (10, "m_Name", "Elite"), (20, "health", "50")));
        Project.Objects(
            Main,
            Thing(10, "Hall", 0, [], []),
            Placed(100, Imp, (10, "m_Name", "Guard")),
            Placed(200, Elite, (1000 ^ 10, "m_Name", "Boss")),
            $"--- !u!1660057539 &9223372036854775807\nSceneRoots:\n  m_Roots:\n  - {Ref(11)}\n  - {Ref(100)}\n  - {Ref(200)}\n");
    }

    protected static string Asset(string script, string name, string fields) =>
        Behaviour(11400000, 0, script, fields).Replace("m_Name:", $"m_Name: {name}");

    /// <summary>A GameObject and its transform, with the lists that Unity writes.</summary>
    protected static string Thing(long id, string name, long parent, long[] components, long[] children) =>
        $"--- !u!1 &{id}\nGameObject:\n  m_Component:\n{string.Concat(components.Prepend(id + 1).Select(part => $"  - component: {Ref(part)}\n"))}"
        + $"  m_Layer: 0\n  m_Name: {name}\n  m_IsActive: 1\n--- !u!4 &{id + 1}\nTransform:\n  m_GameObject: {Ref(id)}\n  m_LocalPosition: {{x: 0, y: 1, z: 0}}\n"
        + $"  m_Children:{(children.Length == 0 ? " []" : "")}\n{string.Concat(children.Select(child => $"  - {Ref(child)}\n"))}  m_Father: {Ref(parent == 0 ? 0 : parent + 1)}\n";

    protected static string Placed(long id, string source, params (long Target, string Path, string Value)[] changes) =>
        Instance(id, source, 0,
            "m_RemovedComponents: []\nm_RemovedGameObjects: []\nm_AddedGameObjects: []\nm_AddedComponents: []", changes);

    protected JsonElement[] Objects(params string[] arguments) =>
        [.. JsonSerializer.Deserialize<JsonElement>(Succeeds(["get", .. arguments, "--format", "json"]).Out).GetProperty("objects")
            .EnumerateArray()];

    /// <summary>One field of each object of a subject, as JSON on one line.</summary>
    protected string Get(string subject, string field, params string[] options) => string.Join(' ', Objects([subject, field, .. options])
        .Select(item => item.GetProperty("values").TryGetProperty(field, out var value) ? JsonSerializer.Serialize(value)
            .Replace('"', '\'') : "-"));

    /// <summary>The lines that a command adds and removes, trimmed.</summary>
    protected string[] Patch(params string[] arguments) => [.. Succeeds([.. arguments, "--dry-run"]).Out.Split('\n')
        .Where(line => line is ['+' or '-', ..] && line[1..] is not (['+', '+', ' ', ..] or ['-', '-', ' ', 'a' or '/', ..]))
        .Select(line => line[0] + line[1..].Trim())];

    /// <summary>The paths and values of a file's overrides, in order.</summary>
    protected string[] Overrides(string path) => [.. Project.Read(path).Split("propertyPath: ").Skip(1)
        .Select(rest => rest.Split('\n')).Select(lines => $"{lines[0]}={lines[1].Trim()["value:".Length..].Trim()}")];
}
