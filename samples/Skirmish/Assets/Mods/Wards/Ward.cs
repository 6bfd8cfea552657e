using System.Collections.Generic;
using Skirmish;
using Tenon;

namespace Wards
{
    /// <summary>A mod's perk. The game does not refer to this assembly: the id is all that it takes to be awarded and saved.</summary>
    [StableId("wards:ward")]
    public sealed class Ward : Perk
    {
        public Element against = Element.Shadow;
        public float share = 0.5f;

        public override string Description => $"Ward: resists {share:0%} of {against} damage";

        public override void Apply(Fighter hero) => hero.Resistances[against] = hero.Resistances.GetValueOrDefault(against) + share;
    }
}
