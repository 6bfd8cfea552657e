using Tenon;

namespace Skirmish
{
    /// <summary>A lasting reward for a wave. Any loaded assembly, such as a mod's, adds one by deriving a class with an id.</summary>
    public abstract class Perk
    {
        public abstract string Description { get; }

        public abstract void Apply(Fighter hero);
    }

    [StableId("toughness")]
    public sealed class Toughness : Perk
    {
        public int health = 2;

        public override string Description => $"Toughness: +{health} health";

        public override void Apply(Fighter hero) => hero.Toughen(health);
    }

    [StableId("swiftness")]
    public sealed class Swiftness : Perk
    {
        public int speed = 2;

        public override string Description => $"Swiftness: +{speed} speed";

        public override void Apply(Fighter hero) => hero.Speed += speed;
    }
}
