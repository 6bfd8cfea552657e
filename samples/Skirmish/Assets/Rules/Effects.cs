using System;
using Tenon;

namespace Skirmish
{
    /// <summary>One thing that an ability or a potion does. A new class with an id appears in the inspector's picker.</summary>
    public interface IEffect
    {
        string Description { get; }

        /// <param name="subject">Whom it happens to.</param>
        /// <param name="other">The other party: the user for an effect on the target, and the target for one on the user.</param>
        /// <param name="board">Where they stand.</param>
        void Apply(Fighter subject, Fighter other, Board board);
    }

    // Assets store the id, so any of these classes can be renamed.
    [Serializable, StableId("damage")]
    public sealed class Damage : IEffect
    {
        [MinValue(1)] public int amount = 1;
        [EnumToggleButtons] public Element element;

        public string Description => $"takes {amount} {element} damage";

        public void Apply(Fighter subject, Fighter other, Board board) => subject.Hurt(amount, element);
    }

    [Serializable, StableId("heal")]
    public sealed class Heal : IEffect
    {
        [MinValue(1)] public int amount = 1;

        public string Description => $"regains {amount} health";

        public void Apply(Fighter subject, Fighter other, Board board) => subject.Heal(amount);
    }

    [Serializable, StableId("burn")]
    public sealed class Burn : IEffect
    {
        [MinValue(1)] public int damagePerTurn = 1;
        [Slider(1, 5)] public int turns = 2;

        public string Description => $"burns for {damagePerTurn} a turn, {turns} times";

        public void Apply(Fighter subject, Fighter other, Board board) => subject.Ignite(damagePerTurn, turns);
    }

    [Serializable, StableId("approach")]
    public sealed class Approach : IEffect
    {
        [Slider(1, 6)] public int steps = 2;

        public string Description => $"moves up to {steps} closer";

        public void Apply(Fighter subject, Fighter other, Board board) => board.MoveTowards(subject, other.Cell, steps);
    }

    [Serializable, StableId("recoil")]
    public sealed class Recoil : IEffect
    {
        [Slider(1, 6)] public int steps = 1;

        public string Description => $"moves up to {steps} away";

        public void Apply(Fighter subject, Fighter other, Board board) => board.MoveAway(subject, other.Cell, steps);
    }
}
