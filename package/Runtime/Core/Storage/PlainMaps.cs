using System;
using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Storage
{
    /// <summary>The loops for a dictionary whose keys and values need no conversion. Each gives up at anything unusual.</summary>
    internal static class PlainMaps
    {
        public static bool TryStore<TKey, TValue>(Dictionary<TKey, TValue> map, Entry<TKey, TValue>[] rows)
            where TKey : notnull
        {
            var (comparer, next) = (map.Comparer, 0);
            foreach (var pair in map)
            {
                ref var row = ref rows[next++];
                if (typeof(TKey).IsValueType || !ReferenceEquals(row.key, pair.Key))
                {
                    if (!comparer.Equals(row.key, pair.Key))
                        return false;
                    row.key = pair.Key;
                }

                row.value = pair.Value;
            }

            return true;
        }

        public static bool TryLoad<TKey, TValue>(Entry<TKey, TValue>[] rows, Dictionary<TKey, TValue> map)
            where TKey : notnull
        {
            try
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    if (!map.TryAdd(rows[i].key, rows[i].value))
                        return false;
                }

                return true;
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                return false;
            }
        }
    }
}
