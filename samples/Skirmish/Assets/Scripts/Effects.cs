using System;

namespace Skirmish
{
    public interface IEffect
    {
        void Apply(Unit target);
    }

    [Serializable]
    public class Damage : IEffect
    {
        public int amount = 1;

        public void Apply(Unit target) => target.ChangeHealth(-amount);
    }

    [Serializable]
    public class Heal : IEffect
    {
        public int amount = 1;

        public void Apply(Unit target) => target.ChangeHealth(amount);
    }
}
