using System;
using System.Collections.Generic;
using System.ComponentModel;
using Tenon.Storage;

#pragma warning disable CA1716, CA1720

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only: updates a stored form in place.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public delegate void StoreAction<in T, TStored>(T value, ref TStored stored);

    /// <summary>For generated code only: a multidimensional array's cell, by its position in row order.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public delegate ref T CellOf<in TArray, T>(TArray array, int position);

    /// <summary>For generated code only: the parts from which each member's <see cref="Lowering{T, TStored}"/> is put together.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static class Lowerings
    {
        /// <summary>A value that Unity saves as it is.</summary>
        public static Lowering<T, T> Plain<T>() => new PlainLowering<T>();

        /// <summary>A decimal, Guid, date, time span or type. <paramref name="warn"/> hears of text that cannot be read.</summary>
        public static Lowering<T, string> Text<T>(string member, Action<string> warn) => new TextLowering<T>(member, warn);

        /// <summary>A tuple, a pair or an enum of 64 bits.</summary>
        public static Lowering<T, TStored> Composed<T, TStored>(StoreAction<T, TStored> store, Func<TStored, T, T> load) =>
            new ComposedLowering<T, TStored>(store, load);

        /// <summary>A nullable. While it is null, the last value stays stored.</summary>
        public static Lowering<T?, Optional<TStored>> Nullable<T, TStored>(Lowering<T, TStored> inner)
            where T : struct => Composed(
            (T? value, ref Optional<TStored> stored) =>
            {
                stored.hasValue = value.HasValue;
                if (value.HasValue)
                    inner.Store(value.GetValueOrDefault(), ref stored.value);
            },
            (stored, current) => stored.hasValue ? inner.Load(stored.value, current.GetValueOrDefault()) : (T?)null);

        /// <summary>A list where Unity allows none: as an item of another.</summary>
        public static Lowering<T, Row<TList>> Row<T, TList>(Lowering<T, TList> inner) => Composed(
            (T value, ref Row<TList> stored) => inner.Store(value, ref stored.items), (stored, current) => inner.Load(stored.items,
                current));

        /// <summary>An array, list, queue or stack. <paramref name="create"/> is null for an array.</summary>
        public static Lowering<TSequence, TStored[]> Sequence<TSequence, T, TStored>(Lowering<T, TStored> item, Func<TSequence>? create)
            where TSequence : class, IEnumerable<T> => new SequenceLowering<TSequence, T, TStored>(item, create);

        /// <summary>A set.</summary>
        public static Lowering<TSet, TStored[]> Set<TSet, T, TStored>(Lowering<T, TStored> item, Func<TSet> create)
            where TSet : class, IEnumerable<T> => new SetLowering<TSet, T, TStored>(item, create);

        /// <summary>A dictionary.</summary>
        public static Lowering<TMap, Entry<TStoredKey, TStoredValue>[]> Map<TMap, TKey, TValue, TStoredKey, TStoredValue>(
            Lowering<TKey, TStoredKey> key, Lowering<TValue, TStoredValue> value, Func<TMap> create)
            where TMap : class, IEnumerable<KeyValuePair<TKey, TValue>>
            where TKey : notnull => new MapLowering<TMap, TKey, TValue, TStoredKey, TStoredValue>(key, value, create);

        /// <summary>The last dimension of a multidimensional array.</summary>
        public static GridLowering<TArray, TStored> Grid<TArray, T, TStored>(Lowering<T, TStored> item, CellOf<TArray, T> cell)
            where TArray : class => new LastDimension<TArray, T, TStored>(item, cell);

        /// <summary>The dimension before <paramref name="inner"/>.</summary>
        public static GridLowering<TArray, Row<TStored[]>> Grid<TArray, TStored>(GridLowering<TArray, TStored> inner)
            where TArray : class => new OuterDimension<TArray, TStored>(inner);

        private sealed class PlainLowering<T> : Lowering<T, T>
        {
            internal override bool IsPlain => true;

            public override void Store(T value, ref T stored) => stored = value;

            public override T Load(T stored, T current) => stored;
        }

        private sealed class ComposedLowering<T, TStored> : Lowering<T, TStored>
        {
            private readonly StoreAction<T, TStored> _store;
            private readonly Func<TStored, T, T> _load;

            public ComposedLowering(StoreAction<T, TStored> store, Func<TStored, T, T> load) => (_store, _load) = (store, load);

            public override void Store(T value, ref TStored stored) => _store(value, ref stored);

            public override T Load(TStored stored, T current) => _load(stored, current);
        }
    }
}
