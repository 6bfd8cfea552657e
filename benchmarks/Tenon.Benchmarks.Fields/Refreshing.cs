using System;
using System.Diagnostics;
using System.Linq;
using System.Linq.Expressions;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using UnityEngine;

namespace Tenon.Benchmarks;

/// <summary>A refresh of an unchanged inspector, beside reading the same values by delegates.</summary>
internal static class Refreshing
{
    public static void Run()
    {
        var target = new Wide();
        var plans = new TypePlans(new LoadedSchema(), UnityVersion.Assumed);
        InspectorTree Open(out double milliseconds)
        {
            var watch = Stopwatch.StartNew();
            var opened = InspectorTree.Of(new Host(plans), target);
            opened.Start();
            milliseconds = watch.Elapsed.TotalMilliseconds;
            return opened;
        }

        var tree = Open(out var first);
        var (ints, floats, bools, texts, vectors) = (Getters<int>(), Getters<float>(), Getters<bool>(), Getters<string>(),
            Getters<Vector3>());
        void Refresh()
        {
            if (tree.Refresh())
                throw new InvalidOperationException("The inspector saw a change where there is none.");
        }

        Duel.Print($"refresh of {tree.Root.Plan.Members.Count} members", 1000, Refresh, () =>
        {
            Read(ints, target);
            Read(floats, target);
            Read(bools, target);
            Read(texts, target);
            Read(vectors, target);
        }, Refresh);

        Open(out var again);
        var update = Stopwatch.StartNew();
        tree.Update();
        Console.WriteLine(FormattableString.Invariant(
            $"\nOpening it takes {first:F0} ms the first time in a process and {again:F1} ms after that; an update takes {update.Elapsed.TotalMilliseconds:F1} ms."));
    }

    private static Func<Wide, T>[] Getters<T>()
    {
        var owner = Expression.Parameter(typeof(Wide));
        return [.. typeof(Wide).GetFields().Where(field => field.FieldType == typeof(T))
            .Select(field => Expression.Lambda<Func<Wide, T>>(Expression.Field(owner, field), owner).Compile())];
    }

    private static void Read<T>(Func<Wide, T>[] getters, Wide target)
    {
        foreach (var getter in getters)
            _ = getter(target);
    }

    private sealed class Host(TypePlans plans) : InspectorHost(plans);
}
