using System.Collections.Generic;
using Tenon;
using UnityEngine;

namespace Skirmish
{
    /// <summary>An item that is used up for the same effects that abilities have.</summary>
    public sealed class Consumable : Item
    {
        [SerializeField, Required] private List<StableReference<IEffect>> effects = new();

        public void Use(Fighter user, Board board)
        {
            foreach (var effect in effects.Values())
                effect.Apply(user, user, board);
        }
    }
}
