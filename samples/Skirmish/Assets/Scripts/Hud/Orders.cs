using System.Collections;
using System.Linq;
using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>The player's side of a turn: an ability and then its target, a potion, or nothing.</summary>
    public sealed class Orders : MonoBehaviour
    {
        [SerializeField, Required] private AbilityButton[] buttons = null!;
        [SerializeField, Required] private Battlefield field = null!;
        [SerializeField, Required] private Party party = null!;
        [SerializeField, Required] private Text caption = null!;

        // Null while no order is awaited.
        private Encounter? encounter;
        private Ability? chosen;

        /// <summary>Ends when the hero has acted.</summary>
        public IEnumerator Take(Encounter turn, Unit hero)
        {
            (encounter, chosen) = (turn, null);
            caption.text = $"{hero.name}: choose an ability.";
            for (var i = 0; i < buttons.Length; i++)
                buttons[i].Show(hero.Abilities.ElementAtOrDefault(i), turn);
            buttons[0].Focus();
            while (encounter != null)
                yield return null;
            caption.text = "";
        }

        /// <summary>Called by the bag's button.</summary>
        public void DrinkPotion()
        {
            if (encounter == null)
                return;
            if (!party.TryTake(Items.Potion))
            {
                caption.text = "There is no potion left.";
                return;
            }

            Items.Potion.Use(encounter.Current, encounter.Board);
            EndTurn();
        }

        /// <summary>Called by its button.</summary>
        public void EndTurn() => encounter = null;

        private void Choose(Ability ability)
        {
            if (encounter == null)
                return;
            chosen = ability;
            var nearest = encounter.TargetsOf(ability).FirstOrDefault();
            caption.text = nearest == null ? $"{ability.name} cannot be used now." : $"{ability.name}: choose a target.";
            if (nearest != null)
                field.UnitOf(nearest).Focus();
        }

        private void Aim(Unit target)
        {
            if (encounter == null || chosen == null)
                return;
            if (encounter.WhyNot(chosen, target.Fighter) is { } reason)
            {
                caption.text = reason;
                return;
            }

            encounter.Use(chosen, target.Fighter);
            EndTurn();
        }

        private void Awake()
        {
            field.Picked += Aim;
            foreach (var button in buttons)
                button.Pressed += Choose;
        }
    }
}
