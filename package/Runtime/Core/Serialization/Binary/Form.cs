using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>An entry in a file's table of object types.</summary>
    internal sealed class Form
    {
        public readonly string Name;

        /// <summary>Whether the type differed from the declared one. If not, the declared type will do when the name is unknown.</summary>
        public readonly bool IsSubtype;

        public readonly WireType Wire;

        /// <summary>When loading, the slot that this form was last read into, and how.</summary>
        public ReferenceFormatter? Slot;
        public Binding? Binding;

        public Form(string name, bool isSubtype, WireType wire) => (Name, IsSubtype, Wire) = (name, isSubtype, wire);
    }

    /// <summary>How objects of one stored layout are loaded as one type.</summary>
    internal sealed class Binding
    {
        public readonly ReferenceFormatter Target;
        public readonly WireType Wire;

        /// <summary>Whether the stored layout is the one that the target writes.</summary>
        public readonly bool Exact;

        public readonly ClassLayout? Direct;
        public readonly bool IsWhole;

        public Binding(ReferenceFormatter target, WireType wire)
        {
            target.EnsureLinked();
            (Target, Wire, Exact, IsWhole) = (target, wire, target.MatchesContent(wire), target.IsWhole);
            Direct = Exact ? target.DirectLayout : null;
        }
    }
}
