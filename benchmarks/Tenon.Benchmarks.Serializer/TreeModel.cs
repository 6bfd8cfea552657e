using System.Collections.Generic;
using MemoryPack;
using MessagePack;

namespace Tenon.Benchmarks;

// One set of types carries every library's attributes, so that all of them work on the very same objects.
public enum Faction
{
    Neutral,
    Player,
    Bandit,
    Undead,
}

[TenonSerializable, MemoryPackable, MessagePackObject]
public partial struct Position
{
    [Key(0)] public float x;
    [Key(1)] public float y;
    [Key(2)] public float z;
}

[MemoryPackable]
[MemoryPackUnion(0, typeof(Burn)), MemoryPackUnion(1, typeof(Slow)), MemoryPackUnion(2, typeof(Shield)), MemoryPackUnion(3, typeof(Heal))]
[Union(0, typeof(Burn)), Union(1, typeof(Slow)), Union(2, typeof(Shield)), Union(3, typeof(Heal))]
public partial interface IEffect
{
}

[TenonSerializable, StableId("burn"), MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class Burn : IEffect
{
    [MemoryPackOrder(0), Key(0)] public int damage;
    [MemoryPackOrder(1), Key(1)] public float seconds;
}

[TenonSerializable, StableId("slow"), MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class Slow : IEffect
{
    [MemoryPackOrder(0), Key(0)] public float factor;
}

[TenonSerializable, StableId("shield"), MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class Shield : IEffect
{
    [MemoryPackOrder(0), Key(0)] public int points;
    [MemoryPackOrder(1), Key(1)] public bool reflects;
}

[TenonSerializable, StableId("heal"), MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class Heal : IEffect
{
    [MemoryPackOrder(0), Key(0)] public int amount;
}

[TenonSerializable, MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class TreeEntity
{
    [MemoryPackOrder(0), Key(0)] public int id;
    [MemoryPackOrder(1), Key(1)] public string name;
    [MemoryPackOrder(2), Key(2)] public Position position;
    [MemoryPackOrder(3), Key(3)] public Faction faction;
    [MemoryPackOrder(4), Key(4)] public List<IEffect> effects;
    [MemoryPackOrder(5), Key(5)] public Dictionary<string, int> stats;
}

[TenonSerializable, MemoryPackable(GenerateType.VersionTolerant), MessagePackObject]
public sealed partial class Tree
{
    [MemoryPackOrder(0), Key(0)] public List<TreeEntity> entities;
}
