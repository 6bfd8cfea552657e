using System;
using System.Collections.Generic;
using Tenon.CompilerServices;
using Tenon.Serialization;

namespace Tenon.Storage
{
    /// <summary>
    /// What sets and dictionaries share. Rows keep their order whatever order the collection has, since overrides go by position.
    /// Of rows with one key the first loads; the others, and rows without a key, stay stored for someone to mend.
    /// </summary>
    internal abstract class KeyedLowering<TCollection, TKey, TRow> : Lowering<TCollection, TRow[]>
    {
        private string? _reported;

        /// <summary>Saves a collection whose order differs from that of its rows, or that has gained or lost keys.</summary>
        protected void StoreByKey(TCollection value, int count, ref TRow[] rows)
        {
            var ignored = Rows.IgnoredIn(rows);
            int found = 0, gone = 0;
            for (var i = 0; i < rows.Length; i++)
            {
                if (ignored?[i] == true)
                    continue;
                if (TryKeyOf(rows[i], out var key) && TryUpdate(value, key, ref rows[i]))
                    found++;
                else
                    gone++;
            }

            if (gone > 0 || found != count)
                rows = Rebuild(value, rows, ignored);
        }

        protected void LoadRows(TRow[] rows, TCollection target)
        {
            bool[]? ignored = null;
            for (var i = 0; i < rows.Length; i++)
            {
                if (!Loads(rows[i], target))
                    (ignored ??= new bool[rows.Length])[i] = true;
            }

            Rows.SetIgnored(rows, ignored);
        }

        protected abstract bool TryKeyOf(in TRow row, out TKey key);

        /// <summary>Stores what the collection has under a key; false where it has nothing.</summary>
        protected abstract bool TryUpdate(TCollection value, TKey key, ref TRow row);

        protected abstract bool TryAdd(TCollection target, TKey key, in TRow row);

        protected abstract IEnumerable<TKey> KeysOf(TCollection value);

        /// <summary>An empty set that tells keys apart as the collection does.</summary>
        protected abstract ISet<TKey> KeySetLike(TCollection value);

        /// <summary>A row for a key that has none yet.</summary>
        protected abstract TRow NewRow(TCollection value, TKey key);

        // A key's own Equals or GetHashCode may fail, as on an asset that is not loaded yet. That must not cost the other rows.
        private bool Loads(in TRow row, TCollection target)
        {
            try
            {
                return TryKeyOf(row, out var key) && TryAdd(target, key, row);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // The inspector loads again after every edit.
                if (_reported != (_reported = error.Message))
                    Rows.Warn?.Invoke($"A row with a {TypeNames.Display(typeof(TKey))} as its key is kept, but did not load: {_reported}");
                return false;
            }
        }

        private static bool Holds(ISet<TKey> keys, TKey key)
        {
            try
            {
                return keys.Contains(key);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                return false;
            }
        }

        private TRow[] Rebuild(TCollection value, TRow[] rows, bool[]? ignored)
        {
            var (present, seen, removed) = (KeySetLike(value), KeySetLike(value), KeySetLike(value));
            present.UnionWith(KeysOf(value));
            for (var i = 0; i < rows.Length; i++)
            {
                if (ignored?[i] != true && TryKeyOf(rows[i], out var key) && !present.Contains(key))
                    removed.Add(key);
            }

            var (kept, stillIgnored) = (new List<TRow>(rows.Length), new List<int>());
            for (var i = 0; i < rows.Length; i++)
            {
                // A repeat goes with the key that it repeats, or it would bring that key back.
                var hasKey = TryKeyOf(rows[i], out var key);
                var isPresent = hasKey && Holds(present, key);
                if (!isPresent && (ignored?[i] != true || (hasKey && Holds(removed, key))))
                    continue;
                if (!isPresent || !seen.Add(key))
                    stillIgnored.Add(kept.Count);
                else
                    TryUpdate(value, key, ref rows[i]);
                kept.Add(rows[i]);
            }

            foreach (var key in KeysOf(value))
            {
                if (seen.Add(key))
                    kept.Add(NewRow(value, key));
            }

            return Rows.Rebuild(kept, stillIgnored);
        }
    }
}
