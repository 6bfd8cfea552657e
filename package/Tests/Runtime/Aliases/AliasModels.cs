namespace Tenon.Tests.Aliasing
{
    internal interface IArmed
    {
    }

    /// <summary>Equals null once it is destroyed, as Unity's objects do.</summary>
    internal class Actor
    {
        public Actor(string name) => Name = name;

        public string Name { get; }

        public bool IsDestroyed { get; set; }

        public override bool Equals(object obj) => obj is null ? IsDestroyed : ReferenceEquals(this, obj);

        public override int GetHashCode() => 0;

        public override string ToString() => Name;
    }

    internal sealed class Pikeman : Actor, IArmed
    {
        public Pikeman(string name)
            : base(name)
        {
        }
    }
}
