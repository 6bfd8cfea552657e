using System;
using UnityEngine;

namespace Tenon.Gallery
{
    public enum Element { Fire, Ice, Storm }

    [Flags]
    public enum Terrain { None = 0, Grass = 1, Sand = 2, Water = 4, Land = Grass | Sand }

    [Flags]
    public enum Eras : ulong { None = 0, First = 1, Last = 1UL << 63 }

    public interface IEffect
    {
    }

    [Serializable, StableId("gallery.burn")]
    public sealed class Burn : IEffect
    {
        [MinValue(0)] public float seconds = 3;
        [Slider(1, 10)] public int damage = 2;
    }

    [Serializable, StableId("gallery.chill")]
    public sealed class Chill : IEffect
    {
        [MinValue(0)] public float seconds = 3;
        [Slider(0, 1)] public float slow = 0.5f;
    }

    [Serializable]
    public struct Drop
    {
        [Required] public string item;
        [Slider(0, 1)] public float chance;
        public bool stacks;
        [EnableIf(nameof(stacks)), MinValue(1)] public int most;

        [Button]
        private void Always() => chance = 1;
    }

    /// <summary>A rule of one's own.</summary>
    [AttributeUsage(AttributeTargets.Field)]
    public sealed class EvenAttribute : RuleAttribute
    {
        public override string Check(object value, object owner) => (int)value % 2 == 0 ? null : "It must be even.";
    }

    /// <summary>An attribute of one's own, which a decorator in the Editor folder draws.</summary>
    [AttributeUsage(AttributeTargets.Field)]
    public sealed class UnitAttribute : ValueAttribute
    {
        public UnitAttribute(string symbol) => Symbol = symbol;

        public string Symbol { get; }
    }

    [Serializable]
    public sealed class Offset
    {
        public Vector2 position;
        public float angle;
    }
}
