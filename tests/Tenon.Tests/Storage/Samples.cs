using System.Runtime.InteropServices;
using UnityEngine;

namespace Tenon.Tests.Storage;

internal enum Element { Fire, Ice }

internal enum Huge : ulong { None, Top = 1UL << 63 }

internal interface IEffect
{
}

[Serializable, StableId("fx.burn")]
internal sealed record Burn : IEffect
{
    public int damage;
    public StableReference<IEffect> then;
}

[Serializable, Guid("0F8FAD5B-D9CB-469F-A165-70867728950E")]
internal record struct Chill : IEffect
{
    public float seconds;
}

internal sealed class Aura : MonoBehaviour, IEffect
{
}

internal sealed class Curse : ScriptableObject, IEffect
{
}

[Serializable, TenonSerializable]
internal sealed partial class Pouch
{
    [Serialize] public HashSet<string> tags = new();
}

/// <summary>Every kind of extended field. The tests also hand this file to the command line as a project's script.</summary>
[TenonSerializable]
internal sealed partial class Samples : MonoBehaviour
{
    [Serialize] public int plain;
    [Serialize] public List<Vector3> points = new();
    [Serialize] public Dictionary<Element, float> resist = new();
    [Serialize] public Dictionary<string, List<int>> lists = new(StringComparer.OrdinalIgnoreCase);
    [Serialize] public SortedDictionary<Guid, Dictionary<int, decimal?>> deep = new();
    [Serialize] public IReadOnlyDictionary<(int, string), Queue<DateTime>> byTuple;
    [Serialize] public SortedList<string, Pouch> pouches = new();
    [Serialize] public Dictionary<Texture, int> byAsset = new();
    [Serialize] public HashSet<int> numbers = new();
    [Serialize] public SortedSet<TimeSpan> spans = new();
    [Serialize] public Stack<string> stack = new();
    [Serialize] public LinkedList<Huge> chain = new();
    [Serialize] public IReadOnlyList<int?> maybes;
    [Serialize] public List<List<string>> nested = new();
    [Serialize] public int[][] jagged;
    [Serialize] public int[,] grid;
    [Serialize] public List<Guid>[,,] cube;
    [Serialize] public (int, int, int, int, int, int, int, Guid, string) wide;
    [Serialize] public Tuple<decimal, KeyValuePair<string, Type>> pair;
    [Serialize] public DateTimeOffset when;
    [Serialize] public IEffect effect;
    [Serialize] public Dictionary<IEffect, List<IEffect>> effects = new();
    [Serialize] public Dictionary<string, StableReference<IEffect>> stable = new();
    [Serialize] public readonly Queue<Element> readOnly = new();
    [Serialize, FormerName("hidden")] private int _secret;

    [Serialize] public string Title { get; set; }

    [Serialize] public HashSet<Element> GetOnly { get; } = new();

    public ref int Secret => ref _secret;
}
