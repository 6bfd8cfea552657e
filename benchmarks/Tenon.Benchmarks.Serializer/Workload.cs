using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Benchmarks;

/// <summary>The "save game": 10,000 entities, as a tree that shares nothing and as a graph with sharing and cycles.</summary>
internal static class Workload
{
    private const int Entities = 10_000;

    private static readonly string[] Stats = ["health", "mana", "strength", "agility"];

    public static Tree Tree()
    {
        var random = new Random(1);
        return new Tree { entities = [.. Enumerable.Range(0, Entities).Select(id => Entity(id, random))] };
    }

    public static LightGraph LightGraph()
    {
        var random = new Random(2);
        var graph = new LightGraph { entities = new List<LightEntity>(Entities) };
        foreach (var entity in Tree().entities)
        {
            graph.entities.Add(new LightEntity
            {
                id = entity.id,
                name = entity.name,
                position = entity.position,
                faction = entity.faction,
                effects = entity.effects,
                stats = entity.stats,
                target = entity.id == 0 ? null : graph.entities[random.Next(entity.id)],
                leader = entity.id == 0 ? null : graph.entities[random.Next(entity.id)],
                owner = graph,
            });
        }

        return graph;
    }

    /// <summary>The light graph again, under the types in which every class keeps its identity.</summary>
    public static Graph Graph()
    {
        var json = Serializer.ToJson(LightGraph()).Replace("\"$type\":\"", "\"$type\":\"g.");
        return Serializer.FromJson<Graph>(json);
    }

    private static TreeEntity Entity(int id, Random random) => new()
    {
        id = id,
        name = FormattableString.Invariant($"Entity {id}"),
        position = new Position { x = Single(random, 1000), y = Single(random, 50), z = Single(random, 1000) },
        faction = (Faction)random.Next(4),
        effects = [Effect(random), Effect(random), Effect(random)],
        stats = Stats.ToDictionary(stat => stat, _ => random.Next(1000)),
    };

    private static IEffect Effect(Random random) => random.Next(4) switch
    {
        0 => new Burn { damage = random.Next(100), seconds = Single(random, 10) },
        1 => new Slow { factor = Single(random, 1) },
        2 => new Shield { points = random.Next(500), reflects = random.Next(2) == 0 },
        _ => new Heal { amount = random.Next(100) },
    };

    private static float Single(Random random, float most) => (float)random.NextDouble() * most;
}
