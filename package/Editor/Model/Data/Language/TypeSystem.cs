using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;

namespace Tenon.Model.Data
{
    /// <summary>A field, property or method, as far as an expression cares.</summary>
    internal sealed class Signature<TType>
    {
        public Signature(string name, TType type, bool isStatic, IReadOnlyList<TType>? parameters, object source)
        {
            Name = name;
            Type = type;
            IsStatic = isStatic;
            Parameters = parameters;
            Source = source;
        }

        public string Name { get; }

        /// <summary>The type of its value or result.</summary>
        public TType Type { get; }

        public bool IsStatic { get; }

        /// <summary>Null for a field or property.</summary>
        public IReadOnlyList<TType>? Parameters { get; }

        /// <summary>The symbol or schema entry.</summary>
        public object Source { get; }
    }

    /// <summary>What checking an attribute needs to know of types. The compiler's symbols and the schema each supply it.</summary>
    internal abstract class TypeSystem<TType>
        where TType : class
    {
        /// <summary>The kinds of a type; none where it is not known.</summary>
        public ValueKinds KindsOf(TType type) => NameOf(type) switch
        {
            "System.Void" => ValueKinds.Nothing,
            "System.Boolean" => ValueKinds.Boolean,
            "System.String" => ValueKinds.Text,
            "System.Type" => ValueKinds.Type,
            "System.Single" or "System.Double" or "System.Decimal" => ValueKinds.Real,
            "System.Byte" or "System.SByte" or "System.Int16" or "System.UInt16" or "System.Int32" or "System.UInt32" or "System.Int64"
                or "System.UInt64" =>
                ValueKinds.Integer,
            "UnityEngine.Vector2" or "UnityEngine.Vector2Int" => ValueKinds.Vector | ValueKinds.Pair,
            "UnityEngine.Vector3" or "UnityEngine.Vector3Int" or "UnityEngine.Vector4" => ValueKinds.Vector,
            "System.Nullable`1" => KindsOf(ArgumentsOf(type)[0]) is var inner and not ValueKinds.None ? inner | ValueKinds.Nullable
                : ValueKinds.None,
            "Tenon.StableReference`1" => ValueKinds.Polymorphic,
            _ => ItemOf(type) is not { } item ? KindsOfOther(type)
                : NameOf(type).EndsWith("`2", StringComparison.Ordinal) && IsPair(item) ? ValueKinds.List | ValueKinds.Map
                : ValueKinds.List,
        };

        public bool IsPair(TType type) => NameOf(type) == "System.Collections.Generic.KeyValuePair`2";

        /// <summary>The type inside a nullable, or the type itself.</summary>
        public TType Unwrap(TType type) => NameOf(type) == "System.Nullable`1" ? ArgumentsOf(type)[0] : type;

        /// <summary>The value in a labelled choice, which is a pair or tuple of a text and a value; null for any other type.</summary>
        public TType? LabelledValueOf(TType type) =>
            (IsPair(type) || NameOf(type) is "System.ValueTuple`2" or "System.Tuple`2") && KindsOf(ArgumentsOf(type)[0]) == ValueKinds.Text
                ? ArgumentsOf(type)[1]
                : null;

        /// <summary>What a collection holds, or a dictionary under its keys; null for any other type.</summary>
        public TType? ElementOf(TType type) => (KindsOf(type) & ValueKinds.Map) != 0 ? ArgumentsOf(ItemOf(type)!)[1]
            : (KindsOf(type) & ValueKinds.List) != 0 ? ItemOf(type)
            : null;

        public IEnumerable<Signature<TType>> MembersNamed(TType owner, string name) =>
            MembersOf(owner).Where(member => member.Name == name);

        /// <summary>The full name as metadata has it.</summary>
        public abstract string NameOf(TType type);

        /// <summary>The name for a message.</summary>
        public abstract string Display(TType type);

        public abstract IReadOnlyList<TType> ArgumentsOf(TType type);

        /// <summary>What enumerating a collection gives; null for any other type.</summary>
        public abstract TType? ItemOf(TType type);

        /// <summary>The members of any access that can be read or called, the type's own before those of its bases.</summary>
        public abstract IEnumerable<Signature<TType>> MembersOf(TType type);

        /// <summary>The type that a simple or qualified name means in the attributes of <paramref name="owner"/>.</summary>
        public abstract TType? FindType(string name, TType owner);

        /// <summary>False only where a value of <paramref name="type"/> is known not to be a <paramref name="target"/>.</summary>
        public abstract bool MayBe(TType type, TType target);

        protected abstract ValueKinds KindsOfOther(TType type);
    }
}
