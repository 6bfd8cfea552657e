using System;
using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Storage
{
    /// <summary>The loops for a dictionary whose keys and values need no conversion. Each gives up at anything unusual.</summary>
    internal static class PlainMaps<TKey, TValue>
        where TKey : notnull
    {
        private static readonly bool HasValueKeys = typeof(TKey).IsValueType;

        public static bool TryStore(Dictionary<TKey, TValue> map, Entry<TKey, TValue>[] rows) =>
            HasValueKeys ? TryStoreValues(map, rows) : TryStoreReferences(map, rows);

        // The loop is apart because Mono keeps nothing in registers inside a try.
        public static bool TryLoad(Entry<TKey, TValue>[] rows, Dictionary<TKey, TValue> map)
        {
            try
            {
                return AddAll(rows, map);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                return false;
            }
        }

        private static bool AddAll(Entry<TKey, TValue>[] rows, Dictionary<TKey, TValue> map)
        {
            for (var i = 0; i < rows.Length; i++)
                map[rows[i].key] = rows[i].value;
            return map.Count == rows.Length;
        }

        private static bool TryStoreValues(Dictionary<TKey, TValue> map, Entry<TKey, TValue>[] rows)
        {
            var (comparer, next) = (map.Comparer, 0);
            foreach (var pair in map)
            {
                ref var row = ref rows[next++];
                var key = pair.Key;
                if (!comparer.Equals(row.key, key))
                    return false;
                row.key = key;
                row.value = pair.Value;
            }

            return true;
        }

        private static bool TryStoreReferences(Dictionary<TKey, TValue> map, Entry<TKey, TValue>[] rows)
        {
            var next = 0;
            foreach (var pair in map)
            {
                ref var row = ref rows[next++];
                if (!ReferenceEquals(row.key, pair.Key))
                {
                    if (!map.Comparer.Equals(row.key, pair.Key))
                        return false;
                    row.key = pair.Key;
                }

                row.value = pair.Value;
            }

            return true;
        }
    }
}
