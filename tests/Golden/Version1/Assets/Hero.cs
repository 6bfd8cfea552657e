using System;
using System.Collections.Generic;
using Tenon;
using UnityEngine;

namespace Game
{
    public enum Element { Fire, Ice }

    public enum Era : ulong { Last = 1UL << 63 }

    public interface IEffect { }

    [Serializable, StableId("game.burn")]
    public class Burn : IEffect { public int damage; }

    [Serializable]
    public struct Stats { public float speed; }

    public static class Tricks
    {
        public static int Twice(this Hero hero) => hero.Health * 2;
    }

    [TenonSerializable, SerializedView]
    public partial class Hero : MonoBehaviour
    {
        [Observable, SerializeField] private int health;
        public Stats stats;
        public List<Stats> levels;
        public AliasId partner;
        public List<StableReference<IEffect>> onHit;
        public MemberRef tint, best, twice, zero;
        public ValueRef<float> fixedLevel, linkedLevel;
        public Callback<int> struck;
        public AnimatorParameter alarm;

        [Serialize] public Dictionary<string, float> resistances;
        [Serialize] public int[,] grid;
        [Serialize] public Stack<string> stack;
        [Serialize] public int? leash;
        [Serialize] public (int, int, int, int, int, int, int, string) wide;
        [Serialize] public Era era;
        [Serialize] public decimal Price { get; private set; }
        [Serialize] public Guid id;
        [Serialize] public TimeSpan span;
        [Serialize] public DateTime born;
        [Serialize] public DateTimeOffset seen;
        [Serialize] public Type kind;
        [Serialize] public IEffect aura;

        public static string Best => "best";

        public T Zero<T>() => default;

        public string Strike(int damage, Element element, Stats with, GameObject at, string how) =>
            FormattableString.Invariant($"{damage} {element} {with.speed} {at.name} {how}");

        [Command]
        private static void Warn(GameObject[] who, Element element, string words, float seconds)
        {
        }
    }
}
