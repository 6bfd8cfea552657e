using System.Collections.Generic;
using System.Text.Json.Serialization;
using MemoryPack;

namespace Tenon.Benchmarks;

// MemoryPack decides by type whether identity is kept, so the graph needs effects of its own.
[MemoryPackable]
[MemoryPackUnion(0, typeof(GraphBurn)), MemoryPackUnion(1, typeof(GraphSlow))]
[MemoryPackUnion(2, typeof(GraphShield)), MemoryPackUnion(3, typeof(GraphHeal))]
[JsonDerivedType(typeof(GraphBurn), "g.burn"), JsonDerivedType(typeof(GraphSlow), "g.slow")]
[JsonDerivedType(typeof(GraphShield), "g.shield"), JsonDerivedType(typeof(GraphHeal), "g.heal")]
public partial interface IGraphEffect
{
}

[TenonSerializable, StableId("g.burn"), MemoryPackable(GenerateType.CircularReference)]
public sealed partial class GraphBurn : IGraphEffect
{
    [MemoryPackOrder(0)] public int damage;
    [MemoryPackOrder(1)] public float seconds;
}

[TenonSerializable, StableId("g.slow"), MemoryPackable(GenerateType.CircularReference)]
public sealed partial class GraphSlow : IGraphEffect
{
    [MemoryPackOrder(0)] public float factor;
}

[TenonSerializable, StableId("g.shield"), MemoryPackable(GenerateType.CircularReference)]
public sealed partial class GraphShield : IGraphEffect
{
    [MemoryPackOrder(0)] public int points;
    [MemoryPackOrder(1)] public bool reflects;
}

[TenonSerializable, StableId("g.heal"), MemoryPackable(GenerateType.CircularReference)]
public sealed partial class GraphHeal : IGraphEffect
{
    [MemoryPackOrder(0)] public int amount;
}

[TenonSerializable, MemoryPackable(GenerateType.CircularReference)]
public sealed partial class GraphEntity
{
    [MemoryPackOrder(0)] public int id;
    [MemoryPackOrder(1)] public string name;
    [MemoryPackOrder(2)] public Position position;
    [MemoryPackOrder(3)] public Faction faction;
    [MemoryPackOrder(4)] public List<IGraphEffect> effects;
    [MemoryPackOrder(5)] public Dictionary<string, int> stats;
    [MemoryPackOrder(6)] public GraphEntity target;
    [MemoryPackOrder(7)] public GraphEntity leader;
    [MemoryPackOrder(8)] public Graph owner;
}

[TenonSerializable, MemoryPackable(GenerateType.CircularReference)]
public sealed partial class Graph
{
    [MemoryPackOrder(0)] public List<GraphEntity> entities;
}

// The same graph with the tree's effects, whose identity MemoryPack then does not keep.
[TenonSerializable, MemoryPackable(GenerateType.CircularReference)]
public sealed partial class LightEntity
{
    [MemoryPackOrder(0)] public int id;
    [MemoryPackOrder(1)] public string name;
    [MemoryPackOrder(2)] public Position position;
    [MemoryPackOrder(3)] public Faction faction;
    [MemoryPackOrder(4)] public List<IEffect> effects;
    [MemoryPackOrder(5)] public Dictionary<string, int> stats;
    [MemoryPackOrder(6)] public LightEntity target;
    [MemoryPackOrder(7)] public LightEntity leader;
    [MemoryPackOrder(8)] public LightGraph owner;
}

[TenonSerializable, MemoryPackable(GenerateType.CircularReference)]
public sealed partial class LightGraph
{
    [MemoryPackOrder(0)] public List<LightEntity> entities;
}
