using System;
using System.Collections.Generic;
using System.Linq;

namespace Skirmish
{
    /// <summary>The turns of one battle. In each, a fighter uses at most one ability.</summary>
    public sealed class Encounter
    {
        private readonly HashSet<Fighter> doneThisRound = new();
        private Fighter? current;

        public Encounter(Board board) => Board = board;

        public Board Board { get; }

        public Fighter Current => current ?? throw new InvalidOperationException("No turn has begun.");

        public bool IsOver => Board.Living.Select(fighter => fighter.Team).Distinct().Count() < 2;

        /// <summary>Gives the turn to the fastest fighter that has not had one this round.</summary>
        public Fighter BeginTurn()
        {
            if (Board.Living.All(doneThisRound.Contains))
                doneThisRound.Clear();
            return current = Board.Living.OrderByDescending(fighter => fighter.Speed).First(fighter => !doneThisRound.Contains(fighter));
        }

        /// <summary>A sentence for the player, or null if the current fighter can use the ability on that target.</summary>
        public string? WhyNot(IAbility ability, Fighter target)
        {
            if (Current.TurnsUntilReady(ability) > 0)
                return "That is not ready yet.";
            if (!target.IsAlive || ability.TargetsAllies != (target.Team == Current.Team))
                return ability.TargetsAllies ? "The target must be an ally." : "The target must be a foe.";
            var unmet = ability.Conditions.FirstOrDefault(condition => !condition.IsMet(Current, target));
            return unmet == null ? null : $"The target must be {unmet.Description}.";
        }

        /// <summary>Whom the current fighter can use an ability on, the nearest first.</summary>
        public IEnumerable<Fighter> TargetsOf(IAbility ability) =>
            Board.Living.Where(target => WhyNot(ability, target) == null).OrderBy(target => target.Cell.DistanceTo(Current.Cell));

        public void Use(IAbility ability, Fighter target)
        {
            if (WhyNot(ability, target) is { } reason)
                throw new InvalidOperationException(reason);
            Current.Spend(ability);
            foreach (var effect in ability.OnTarget)
                effect.Apply(target, Current, Board);
            foreach (var effect in ability.OnUser)
                effect.Apply(Current, target, Board);
        }

        /// <summary>How enemies play: the first of their abilities that has a target, on the nearest one.</summary>
        public void UseFirstAbility()
        {
            if (Current.Abilities.Find(ability => TargetsOf(ability).Any()) is { } usable)
                Use(usable, TargetsOf(usable).First());
        }

        public void EndTurn()
        {
            doneThisRound.Add(Current);
            Current.EndTurn();
            current = null;
        }
    }
}
