using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Schema
{
    internal enum ShapeKind
    {
        /// <summary>Unity saves the type as it is.</summary>
        Native,

        /// <summary>A decimal, Guid, date, time span or type, as a string.</summary>
        Text,

        /// <summary>An enum of 64 bits, as its number.</summary>
        WideEnum,
        Nullable,
        Tuple,

        /// <summary>A <c>KeyValuePair</c>.</summary>
        Pair,

        /// <summary>An array, list, queue or stack.</summary>
        Sequence,
        Set,
        Map,

        /// <summary>A multidimensional array.</summary>
        Grid,

        /// <summary>An interface or abstract class.</summary>
        Polymorphic,

        /// <summary>The type has no stored form.</summary>
        Unsupported,
    }

    /// <summary>
    /// How one type is stored in a scene or asset. <typeparamref name="TType"/> is a compiler symbol or a schema's mention.
    /// </summary>
    internal sealed class StoredShape<TType>
    {
        public StoredShape(ShapeKind kind, TType type, TType storedType, params StoredShape<TType>[] parts)
        {
            Kind = kind;
            Type = type;
            StoredType = storedType;
            Parts = parts;
        }

        public ShapeKind Kind { get; }

        /// <summary>The type that the code declares.</summary>
        public TType Type { get; }

        /// <summary>The type that Unity saves in its place.</summary>
        public TType StoredType { get; }

        /// <summary>The shapes of the type's arguments, or of an array's items.</summary>
        public IReadOnlyList<StoredShape<TType>> Parts { get; }

        /// <summary>Whether Unity sees a list, which must stand in a <c>Row</c> to be an item of another.</summary>
        public bool IsList { get; set; }

        /// <summary>The dimensions of a <see cref="ShapeKind.Grid"/>.</summary>
        public int Rank { get; set; }

        /// <summary>Whether the type's declaration is not at hand, so that it is only taken to be native.</summary>
        public bool IsAssumed { get; set; }

        /// <summary>Why the type is <see cref="ShapeKind.Unsupported"/>, as a clause about it.</summary>
        public string Problem { get; set; } = "";

        /// <summary>How many structs lie inside one another in the stored form.</summary>
        public int Depth => Kind switch
        {
            ShapeKind.Sequence or ShapeKind.Set or ShapeKind.Grid => Parts[0].Depth + (Parts[0].IsList ? 1 : 0) + (Rank > 0 ? Rank - 1 : 0),
            ShapeKind.Polymorphic => 1,
            ShapeKind.Native => 0,
            _ => Parts.Count == 0 ? 0 : 1 + Parts.Max(part => part.Depth),
        };

        public IEnumerable<StoredShape<TType>> SelfAndParts() => new[] { this }.Concat(Parts.SelectMany(part => part.SelfAndParts()));
    }
}
