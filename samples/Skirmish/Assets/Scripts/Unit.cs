using System;
using System.Collections.Generic;
using System.Linq;
using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.Events;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>A piece on the board. Each kind of unit is a variant of the prefab Unit, and overrides only what sets it apart.</summary>
    [TenonSerializable]
    public sealed partial class Unit : MonoBehaviour
    {
        [SerializeField, Required, Preview(64)] private Sprite portrait = null!;

        [SerializeField, BoxGroup("Combat"), MinValue(1)] private int health = 10;
        [SerializeField, BoxGroup("Combat"), Slider(1, 10)] private int speed = 5;

        [SerializeField, BoxGroup("Combat"), Required, Tooltip("An enemy uses the first that has a target.")]
        private List<Ability> abilities = new();

        [Serialize, BoxGroup("Combat"), Slider(-1, 1), Tooltip("The share of damage that is ignored. Below zero it is a weakness.")]
        private Dictionary<Element, float> resistances = new();

        [SerializeField, BoxGroup("Defeat")] private LootTable? loot;
        [SerializeField, BoxGroup("Defeat")] private UnityEvent died = new();

        [SerializeField, FoldoutGroup("Parts"), Required] private Animator animator = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Button button = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Image figure = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Image healthBar = null!;

        public event Action<Unit>? Picked;

        public Sprite Portrait => portrait;

        public IReadOnlyList<Ability> Abilities => abilities;

        public LootTable? Loot => loot;

        public Fighter Fighter { get; private set; } = null!;

        /// <summary>The prefab's tooltip is bound to this.</summary>
        public string Summary => string.Join("\n", Fighter.Resistances.Where(pair => pair.Value != 0)
            .Select(pair => pair.Value > 0 ? $"Resists {pair.Key}" : $"Weak to {pair.Key}")
            .Prepend($"{name}: {Fighter.Health} of {Fighter.MaxHealth} health{(Fighter.IsBurning ? ", burning" : "")}"));

        /// <summary>Makes the fighter that stands for this unit in the rules, and follows it from then on.</summary>
        public Fighter Enlist()
        {
            Fighter = new Fighter(name, CompareTag(Tags.Enemy) ? Team.Enemies : Team.Heroes, health) { Speed = speed };
            Fighter.Abilities.AddRange(abilities);
            foreach (var (element, share) in resistances)
                Fighter.Resistances[element] = share;
            Fighter.Acted += () => new UnitAnimator(animator).FireAttack();
            Fighter.HealthChanged += ShowHealth;
            figure.sprite = portrait;
            return Fighter;
        }

        public void Highlight(bool isOn)
        {
            if (Fighter.IsAlive)
                new UnitAnimator(animator).Highlighted = isOn;
        }

        public void Focus() => button.Select();

        /// <summary>Called by the button.</summary>
        public void Pick() => Picked?.Invoke(this);

        private void ShowHealth(int change)
        {
            healthBar.fillAmount = (float)Fighter.Health / Fighter.MaxHealth;
            if (!Fighter.IsAlive)
            {
                // The fallen are hidden rather than destroyed, so they must leave their aliases themselves.
                AliasScope.RemoveEverywhere(this);
                died.Invoke();
            }
            else if (change < 0)
            {
                new UnitAnimator(animator).FireHurt();
            }
        }
    }
}
