using System;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>One closed collection type.</summary>
    internal sealed class CollectionShape
    {
        public readonly Type Type;
        public readonly CollectionKind Kind;

        public CollectionShape(Type type, CollectionKind kind, Type[] arguments) => (Type, Kind, Arguments) = (type, kind, arguments);

        /// <summary>The type of the items, or of the keys and the values.</summary>
        public Type[] Arguments { get; }

        /// <summary>Whether where an item goes depends on its hash or its order.</summary>
        public bool IsKeyed => Kind >= CollectionKind.HashSet;

        public bool IsMap => Kind >= CollectionKind.Dictionary;

        public bool IsSorted => Kind is CollectionKind.SortedSet or CollectionKind.SortedDictionary or CollectionKind.SortedList;

        public Formatter CreateFormatter(TypeRules rules)
        {
            var factory = IsMap
                ? Instantiations.Create(typeof(PairsFactory<,>), Arguments[0], Arguments[1], rules)
                : Instantiations.Create(typeof(ItemsFactory<>), Arguments[0], null, rules);
            if (factory is ICollectionFactory typed)
                return typed.Create(this);
            if (IsMap)
                return new MapFormatter<object, object?>(this, new BoxedPairs(this));
            var items = new BoxedItems(this);
            return Kind == CollectionKind.Grid ? new GridFormatter<object?>(this, items) : new SequenceFormatter<object?>(this, items);
        }
    }

    internal interface ICollectionFactory
    {
        Formatter Create(CollectionShape shape);
    }

    internal sealed class ItemsFactory<T> : ICollectionFactory
    {
        [Preserve]
        public ItemsFactory()
        {
        }

        public Formatter Create(CollectionShape shape) => shape.Kind switch
        {
            CollectionKind.Grid => new GridFormatter<T>(shape, new TypedItems<T>(shape)),
            CollectionKind.List => new ListFormatter<T>(shape),
            CollectionKind.Array => new ArrayFormatter<T>(shape),
            _ => new SequenceFormatter<T>(shape, new TypedItems<T>(shape)),
        };
    }

    internal sealed class PairsFactory<TKey, TValue> : ICollectionFactory
        where TKey : notnull
    {
        [Preserve]
        public PairsFactory()
        {
        }

        public Formatter Create(CollectionShape shape) => shape.Kind == CollectionKind.Dictionary
            ? new DictionaryFormatter<TKey, TValue>(shape)
            : new MapFormatter<TKey, TValue>(shape, new TypedPairs<TKey, TValue>(shape));
    }
}
