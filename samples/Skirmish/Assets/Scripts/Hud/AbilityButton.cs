using System;
using System.Linq;
using Tenon;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>One that cannot be used is dimmed rather than disabled, so that the keyboard still reaches its tooltip.</summary>
    public sealed class AbilityButton : MonoBehaviour
    {
        [SerializeField, Required] private Button button = null!;
        [SerializeField, Required] private Image icon = null!;
        [SerializeField, Slider(0, 1)] private float dimmedAlpha = 0.3f;

        private Ability? ability;
        private int turnsToWait;

        public event Action<Ability>? Pressed;

        /// <summary>The prefab's tooltip is bound to this.</summary>
        public string Description =>
            ability == null ? "" : ability.Description + (turnsToWait > 0 ? $"\nTurns to wait: {turnsToWait}" : "");

        public void Show(Ability? offered, Encounter encounter)
        {
            ability = offered;
            gameObject.SetActive(offered != null);
            if (offered == null)
                return;
            turnsToWait = encounter.Current.TurnsUntilReady(offered);
            icon.sprite = offered.Icon;
            icon.color = new Color(1, 1, 1, encounter.TargetsOf(offered).Any() ? 1 : dimmedAlpha);
        }

        public void Focus() => button.Select();

        /// <summary>Called by the button.</summary>
        public void Press()
        {
            if (ability != null)
                Pressed?.Invoke(ability);
        }
    }
}
