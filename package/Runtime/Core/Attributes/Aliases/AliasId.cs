using System;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Tenon
{
    /// <summary>
    /// The name of a group of objects. As a field it is picked from the names that alias tables define. Letter case does not count.
    /// </summary>
    [Serializable]
    public struct AliasId : IEquatable<AliasId>
    {
        /// <summary>What Unity stores. Use <see cref="Name"/>.</summary>
        [EditorBrowsable(EditorBrowsableState.Never)]
        [SuppressMessage("Design", "CA1051", Justification = "Without the engine's attributes, only a public field is saved.")]
        public string? alias;

        /// <summary>Creates the id of a name.</summary>
        public AliasId(string? name) => alias = name;

        /// <summary>The name as it was written; empty where none is set.</summary>
        public readonly string Name => alias ?? "";

        /// <summary>Whether no name is set.</summary>
        public readonly bool IsEmpty => string.IsNullOrEmpty(alias);

        /// <inheritdoc cref="AliasId(string)"/>
        public static implicit operator AliasId(string? name) => new AliasId(name);

        /// <inheritdoc cref="Equals(AliasId)"/>
        public static bool operator ==(AliasId left, AliasId right) => left.Equals(right);

        /// <summary>Whether the names differ in more than letter case.</summary>
        public static bool operator !=(AliasId left, AliasId right) => !left.Equals(right);

        /// <summary>Whether the names are the same but for letter case, in any culture.</summary>
        public readonly bool Equals(AliasId other)
        {
            var (own, theirs) = (Name, other.Name);
            if (own == theirs)
                return true;
            if (own.Length != theirs.Length)
                return false;
            for (var i = 0; i < own.Length; i++)
            {
                if (Fold(own[i]) != Fold(theirs[i]))
                    return false;
            }

            return true;
        }

        /// <inheritdoc/>
        public override readonly bool Equals(object? obj) => obj is AliasId other && Equals(other);

        /// <inheritdoc/>
        public override readonly int GetHashCode()
        {
            var hash = 0;
            foreach (var character in Name)
                hash = unchecked((hash * 31) + Fold(character));
            return hash;
        }

        /// <inheritdoc cref="Name"/>
        public override readonly string ToString() => Name;

        // Equality and the hash share this, so that they agree on every runtime, and neither allocates. Pasted text may have
        // no-break spaces, which nobody could tell from the others.
        private static char Fold(char character) => character < 'a' ? character
            : character <= 'z' ? (char)(character - ('a' - 'A')) : character == '\u00A0' ? ' ' : char.ToUpperInvariant(character);
    }
}
