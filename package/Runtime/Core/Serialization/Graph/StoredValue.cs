using System;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Where one member of an object under migration lies in the input, and what became of it.</summary>
    internal sealed class StoredValue
    {
        public StoredValue(string name, GraphReader.Bookmark start, WireType? wire) => (Name, Start, Wire) = (name, start, wire);

        public string Name { get; }

        public GraphReader.Bookmark Start { get; }

        /// <summary>How the value is laid out; null in JSON.</summary>
        public WireType? Wire { get; }

        /// <summary>The type no longer has this member.</summary>
        public bool Unknown { get; set; }

        /// <summary>Why the value did not fit its member. It is thrown unless the hook reads the value.</summary>
        public DataException? Mismatch { get; set; }

        /// <summary>The member's type and what it was given, if the value fitted.</summary>
        public (Type Type, object? Value)? Loaded { get; set; }

        public bool Claimed { get; set; }
    }
}
