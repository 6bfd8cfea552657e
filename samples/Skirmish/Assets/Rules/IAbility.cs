using System.Collections.Generic;

namespace Skirmish
{
    /// <summary>What the rules need of an ability. The asset that designers edit implements it.</summary>
    public interface IAbility
    {
        bool TargetsAllies { get; }

        /// <summary>How many of its user's turns must pass before the next use.</summary>
        int Cooldown { get; }

        IEnumerable<ICondition> Conditions { get; }

        IEnumerable<IEffect> OnTarget { get; }

        IEnumerable<IEffect> OnUser { get; }
    }
}
