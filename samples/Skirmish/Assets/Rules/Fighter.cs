using System;
using System.Collections.Generic;

namespace Skirmish
{
    public enum Team { Heroes, Enemies }

    public enum Element { Steel, Fire, Shadow }

    /// <summary>A unit's state in one battle. Assets are never changed by play.</summary>
    public sealed class Fighter
    {
        private readonly Dictionary<IAbility, int> readyInTurn = new();
        private int turn, burnDamage, burnTurns;

        public Fighter(string name, Team team, int health) => (Name, Team, Health, MaxHealth) = (name, team, health, health);

        /// <summary>Raised with the change, which is negative for a wound.</summary>
        public event Action<int>? HealthChanged;

        public event Action? Acted;

        public string Name { get; }

        public Team Team { get; }

        public Cell Cell { get; internal set; }

        public int Health { get; private set; }

        public int MaxHealth { get; private set; }

        /// <summary>The faster act earlier in a round.</summary>
        public int Speed { get; set; }

        public List<IAbility> Abilities { get; } = new();

        /// <summary>The share of each element's damage that is ignored. Below zero it is a weakness.</summary>
        public Dictionary<Element, float> Resistances { get; } = new();

        public bool IsAlive => Health > 0;

        public bool IsBurning => burnTurns > 0;

        public void Hurt(int amount, Element element) =>
            ChangeHealth(-(int)Math.Ceiling(amount * Math.Max(0, 1 - Resistances.GetValueOrDefault(element))));

        public void Heal(int amount) => ChangeHealth(amount);

        public void Toughen(int amount)
        {
            MaxHealth += amount;
            Heal(amount);
        }

        /// <summary>Burns at the end of its next turns. A new fire replaces the old one.</summary>
        public void Ignite(int damage, int turns) => (burnDamage, burnTurns) = (damage, turns);

        public int TurnsUntilReady(IAbility ability) => Math.Max(0, readyInTurn.GetValueOrDefault(ability) - turn);

        internal void Spend(IAbility ability)
        {
            readyInTurn[ability] = turn + 1 + ability.Cooldown;
            Acted?.Invoke();
        }

        internal void EndTurn()
        {
            turn++;
            if (!IsBurning)
                return;
            burnTurns--;
            Hurt(burnDamage, Element.Fire);
        }

        private void ChangeHealth(int amount)
        {
            var change = Math.Clamp(Health + amount, 0, MaxHealth) - Health;
            if (!IsAlive || change == 0)
                return;
            Health += change;
            HealthChanged?.Invoke(change);
        }
    }
}
