using System;
using System.Collections.Generic;

namespace Tenon.Benchmarks;

/// <summary>
/// Alias look-ups beside what a game would write: lists in a dictionary that ignores letter case, and a test for the dead.
/// </summary>
internal static class AliasLookUps
{
    private const int Repeats = 1000;

    public static void Run()
    {
        var (world, plain) = (new AliasScope(), new Dictionary<string, List<object>>(StringComparer.OrdinalIgnoreCase));
        for (var i = 0; i < 100; i++)
        {
            var name = i == 50 ? "Pikemen" : FormattableString.Invariant($"Group{i}");
            plain[name] = [];
            for (var j = 0; j < 20; j++)
            {
                plain[name].Add(new Unit());
                world.Add(name, plain[name][j]);
            }
        }

        var quest = new AliasScope(world);
        quest.Define("Target");
        void Print(string job, Action own, Action peer) =>
            Duel.Print($"1,000 alias look-ups: {job}", 5, Repeat(own), Repeat(peer), Repeat(own));
        void First()
        {
            foreach (var member in plain["Pikemen"])
            {
                if (!member.Equals(null) && member is Unit unit && ++unit.Visits != 0)
                    break;
            }
        }

        Print("first", () => world.First<Unit>("Pikemen").Visits++, First);
        Print("first, through a parent scope", () => quest.First<Unit>("Pikemen").Visits++, First);
        Print("all 20", () =>
        {
            foreach (var unit in world.All<Unit>("Pikemen"))
                unit.Visits++;
        }, () =>
        {
            foreach (var member in plain["Pikemen"])
            {
                if (!member.Equals(null) && member is Unit unit)
                    unit.Visits++;
            }
        });
    }

    private static Action Repeat(Action action) => () =>
    {
        for (var i = 0; i < Repeats; i++)
            action();
    };

    private sealed class Unit
    {
        public int Visits { get; set; }
    }
}
