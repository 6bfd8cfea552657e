using System;
using Tenon;

namespace Skirmish
{
    /// <summary>Something that must hold before an ability can be used on a target.</summary>
    public interface ICondition
    {
        /// <summary>Completes "The target must be...".</summary>
        string Description { get; }

        bool IsMet(Fighter user, Fighter target);
    }

    [Serializable, StableId("range")]
    public sealed class InRange : ICondition
    {
        [Slider(0, nameof(furthest))] public int nearest = 1;
        [Slider(nameof(nearest), 8)] public int furthest = 1;

        public string Description => nearest == furthest ? $"{nearest} away" : $"{nearest} to {furthest} away";

        public bool IsMet(Fighter user, Fighter target) =>
            user.Cell.DistanceTo(target.Cell) is var distance && distance >= nearest && distance <= furthest;
    }

    [Serializable, StableId("row")]
    public sealed class InSameRow : ICondition
    {
        public string Description => "in the same row";

        public bool IsMet(Fighter user, Fighter target) => user.Cell.Row == target.Cell.Row;
    }

    [Serializable, StableId("wounded")]
    public sealed class Wounded : ICondition
    {
        [Slider(1, 99)] public int percentLeft = 50;

        public string Description => $"at {percentLeft}% health or less";

        public bool IsMet(Fighter user, Fighter target) => target.Health * 100 <= target.MaxHealth * percentLeft;
    }
}
