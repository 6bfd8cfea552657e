using System;
using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Storage
{
    internal sealed class SetLowering<TSet, T, TStored> : KeyedLowering<TSet, T, TStored>
        where TSet : class, IEnumerable<T>
    {
        private readonly Lowering<T, TStored> _item;
        private readonly Func<TSet> _create;

        public SetLowering(Lowering<T, TStored> item, Func<TSet> create) => (_item, _create) = (item, create);

        public override void Store(TSet value, ref TStored[] stored)
        {
            stored ??= Array.Empty<TStored>();
            value ??= _create();
            StoreByKey(value, Set(value).Count, ref stored);
        }

        public override TSet Load(TStored[] stored, TSet current) =>
            Refill(stored, current is HashSet<T> or SortedSet<T> ? (TSet)KeySetLike(current) : null!);

        public override TSet Refill(TStored[] stored, TSet current)
        {
            var target = current is ISet<T> { IsReadOnly: false } ? current : _create();
            if (_item.KeyComparer is { } comparer && target is HashSet<T> set && ReferenceEquals(set.Comparer, EqualityComparer<T>.Default))
                target = (TSet)(object)new HashSet<T>(comparer);
            Set(target).Clear();
            LoadRows(stored ?? Array.Empty<TStored>(), target);
            return target;
        }

        protected override bool TryKeyOf(in TStored row, out T key) => _item.TryLoadKey(row, out key);

        // The set may hold another object that its comparer calls equal, with other fields.
        protected override bool TryUpdate(TSet value, T key, ref TStored row)
        {
            var held = key;
            var isThere = value is HashSet<T> hashed ? hashed.TryGetValue(key, out held)
                : value is SortedSet<T> sorted ? sorted.TryGetValue(key, out held)
                : Set(value).Contains(key);
            if (isThere)
                _item.Store(held!, ref row);
            return isThere;
        }

        protected override bool TryAdd(TSet target, T key, in TStored row) => Set(target).Add(key);

        protected override IEnumerable<T> KeysOf(TSet value) => value;

        protected override ISet<T> KeySetLike(TSet value) =>
            value is SortedSet<T> sorted ? new SortedSet<T>(sorted.Comparer) : new HashSet<T>((value as HashSet<T>)?.Comparer);

        protected override TStored NewRow(TSet value, T key)
        {
            var row = default(TStored)!;
            _item.Store(key, ref row);
            return row;
        }

        private static ISet<T> Set(TSet value) => (ISet<T>)value;
    }
}
