using UnityEngine;

namespace Tenon.Tests.Inspection;

[Flags]
internal enum Reach { Near = 1, Ranged = 2 }

[Serializable]
internal sealed class Part
{
    public int weight = 3;
}

/// <summary>The tests also hand this file to the command line as a project's script.</summary>
[TenonSerializable]
internal sealed partial class Subject : MonoBehaviour
{
    private const int Limit = 16;

    public Reach kind = Reach.Ranged;
    public int range = 5;
    public float speed = 0.1f;
    public bool isOn = true;
    public string title = "Bow";
    public GameObject target;
    public List<float> costs = new() { 1, 2.5f };
    public Vector3 offset = new(1, 2, 3);
    public Part part = new();
    [Serialize] public int? leash = 4;
    [Serialize] public Dictionary<string, int> stock = new() { ["a"] = 1 };
    [Serialize] public decimal price = 1.5m;
    private int _cache;

    [field: SerializeField] public int Level { get; private set; } = 2;

    private bool IsFar => range > 3 && kind == Reach.Ranged;

    private bool Forever => !Forever;

    private int Rolled => Environment.TickCount;

    private static int Twice(int number)
    {
        return number * 2;
    }
}
