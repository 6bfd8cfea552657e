using System;
using System.Runtime.CompilerServices;

namespace Tenon.Benchmarks;

/// <summary>Bound members against delegates that are written by hand. Each job is a thousand uses.</summary>
internal static partial class MemberAccess
{
    /// <summary>The option of that name, which netstandard lacks.</summary>
    private const short AggressiveOptimization = 512;

    public static void Run()
    {
        var unit = new Unit();
        Read("read a property", Member.Getter<int>(unit, nameof(Unit.Level)), () => unit.Level);
        Read("read a field of a marked type", Member.Getter<int>(unit, nameof(Unit.health)), () => unit.health);
        Call("write that field", Member.Setter<int>(unit, nameof(Unit.health)), value => unit.health = value);
        Call("call a method", Member.Method<Action<int>>(unit, "Heal(int)"), amount => unit.Heal(amount));
        Read("read a path of three steps", Member.Getter<int>(unit, "Self.Place.x"), () => unit.Self.Place.x);
        Call("call through a Callback", new Callback<int>(typeof(Unit), "Count", 2).Invoke, amount => Unit.Count(amount, 2));
    }

    private static void Read(string job, Func<int> own, Func<int> peer) =>
        Duel.Print(job, 20, () => Loop(own), () => Loop(peer), () => Loop(own));

    private static void Call(string job, Action<int> own, Action<int> peer) =>
        Duel.Print(job, 20, () => Loop(own), () => Loop(peer), () => Loop(own));

    // Left to itself, the JIT would inline whichever delegate it met first.
    [MethodImpl(AggressiveOptimization)]
    private static void Loop(Func<int> read)
    {
        for (var i = 0; i < 1000; i++)
            read();
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Loop(Action<int> call)
    {
        for (var i = 0; i < 1000; i++)
            call(i);
    }

    internal struct Spot
    {
        public int x;
    }

    [TenonSerializable]
    internal sealed partial class Unit
    {
        private static int s_total;
        public int health;

        public int Level => health;

        public Unit Self => this;

        public Spot Place => new() { x = health };

        public static void Count(int amount, int times) => s_total += amount * times;

        public void Heal(int amount) => health += amount + s_total;
    }
}
