using System;
using System.Collections.Generic;

namespace Tenon.Tests.Serialization
{
    public enum Element
    {
        Fire,
        Ice,
        Storm = -7,
    }

    [Flags]
    public enum Traits : ulong
    {
        None = 0,
        Flying = 1,
        Undead = 2,
        Ancient = 1UL << 63,
    }

    public interface IEffect
    {
    }

    [TenonSerializable, StableId("burn")]
    public sealed partial class Burn : IEffect
    {
        public int damage;
    }

    /// <summary>Known by its id, and handled by reflection.</summary>
    [StableId("chain")]
    public sealed class Chain : IEffect
    {
        public IEffect next;
    }

    [TenonSerializable, StableId("point")]
    public partial struct Point : IEffect
    {
        public float x;
        public float y;
    }

    [TenonSerializable]
    public partial class Node
    {
        public int value;
        public Node next;
    }

    /// <summary>A member of any type, in generated code.</summary>
    [TenonSerializable]
    public sealed partial class Holder<T>
    {
        public T value;
    }

    [TenonSerializable, StableId("unit")]
    public partial class Unit : IEffect
    {
        public string name;
        public long gold;
        public double weight;
        public bool alive;
        public Element element;
        public Traits traits;
        public Point position;
        public int? level;
        public object anything;
        public Unit friend;
        public Unit[] squad;
        public List<IEffect> effects;
        public Dictionary<string, Unit> byName;
        public Dictionary<Unit, Element> grudges;
        public HashSet<Element> immunities;
        public Queue<Unit> orders;
        public Unit[,] formation;
        public (Unit Rival, decimal Bounty) feud;
        public byte[] portrait;
    }

    internal static class Holder
    {
        public static Holder<T> Of<T>(T value) => new() { value = value };
    }
}
