using System;
using System.Collections.Generic;
using UnityEngine;

namespace Tenon.Tests.Views
{
    public enum Element : byte
    {
        None,
        Fire = 200,
    }

    public interface IEffect
    {
    }

    [Serializable]
    public class Burn : IEffect
    {
        public int heat;
    }

    [Serializable, SerializedView]
    public struct Stats
    {
        public float speed;
        public int[] levels;
    }

    [Serializable]
    public class Slot<T>
    {
        [SerializeField] private T content;

        public T Content => content;
    }

    public abstract class ViewedBase : ScriptableObject
    {
        [SerializeField] private int age;

        public int Age => age;
    }

    [SerializedView]
    public sealed class ViewedAsset : ViewedBase
    {
        public int health;
        public long gold;
        public char letter;
        public string title;
        public Vector3 place;
        public LayerMask mask;
        public Element element;
        public Stats stats;
        public Slot<string> slot = new Slot<string>();
        public List<Stats> history = new List<Stats>();
        public string[] names = Array.Empty<string>();
        public ViewedAsset rival;
        [SerializeReference] public IEffect effect;
        [SerializeReference] public List<IEffect> effects = new List<IEffect>();
        [NotInView] public int hidden;
        [SerializeField] private Mood mood;

        private enum Mood
        {
            Calm,
            Angry,
        }

        [field: SerializeField]
        public bool IsBoss { get; private set; }

        public bool IsAngry => mood == Mood.Angry;
    }
}
