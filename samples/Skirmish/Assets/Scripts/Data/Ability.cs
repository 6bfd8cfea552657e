using System.Collections.Generic;
using System.Linq;
using Tenon;
using UnityEngine;

namespace Skirmish
{
    /// <summary>
    /// Composed in the inspector. Each condition and effect is stored inside this asset with its own numbers, so tuning the damage of
    /// one ability changes no other.
    /// </summary>
    [CreateAssetMenu(menuName = "Skirmish/Ability")]
    public sealed class Ability : ScriptableObject, IAbility
    {
        [SerializeField, Required, Preview(64)] private Sprite icon = null!;
        [SerializeField, ToggleButton("Allies", "Foes"), LabelText("Targets")] private bool targetsAllies;
        [SerializeField, Slider(0, 5), Tooltip("Turns that must pass between two uses.")] private int cooldown;

        [SerializeField] private List<StableReference<ICondition>> conditions = new();

        [SerializeField] private List<StableReference<IEffect>> onTarget = new();

        [ValidateInput("onTarget.Count + onUser.Count > 0", "The ability does nothing yet.", Kind = MessageKind.Warning)]
        [SerializeField] private List<StableReference<IEffect>> onUser = new();

        public Sprite Icon => icon;

        public bool TargetsAllies => targetsAllies;

        public int Cooldown => cooldown;

        public IEnumerable<ICondition> Conditions => conditions.Values();

        public IEnumerable<IEffect> OnTarget => onTarget.Values();

        public IEnumerable<IEffect> OnUser => onUser.Values();

        /// <summary>Put together from the parts, so it cannot fall behind their numbers.</summary>
        public string Description => string.Join("\n", Conditions.Select(condition => $"The target must be {condition.Description}.")
            .Concat(OnTarget.Select(effect => $"The target {effect.Description}."))
            .Concat(OnUser.Select(effect => $"The user {effect.Description}."))
            .Prepend(name));
    }
}
