using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The values of one object that are stored by path: a prefab instance's overrides for it, or a preset.</summary>
    internal sealed class PropertySet : IReadOnlyList<Modification>
    {
        private readonly Modification[] _items;
        private Dictionary<string, Modification>? _byPath;
        private Modification[]? _sorted;

        public PropertySet(IEnumerable<Modification> items) => _items = items.ToArray();

        public static PropertySet Empty { get; } = new PropertySet(Array.Empty<Modification>());

        public int Count => _items.Length;

        /// <summary>The object that the overrides are for.</summary>
        public ObjectReference Target => _items[0].Target;

        public Modification this[int index] => _items[index];

        /// <summary>The value at a path; the last, where there are several.</summary>
        public Modification? Find(string path)
        {
            if (_byPath == null)
            {
                var byPath = new Dictionary<string, Modification>(_items.Length);
                foreach (var item in _items)
                    byPath[item.Path] = item;
                _byPath = byPath;
            }

            return _byPath.TryGetValue(path, out var found) ? found : null;
        }

        /// <summary>The values at a path and inside it, ordered by path.</summary>
        public IEnumerable<Modification> Under(string path)
        {
            var sorted = _sorted ??= _items.OrderBy(item => item.Path, StringComparer.Ordinal).ToArray();
            int low = 0, high = sorted.Length;
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = string.CompareOrdinal(sorted[middle].Path, path) < 0 ? (middle + 1, high) : (low, middle);
            }

            for (; low < sorted.Length && sorted[low].Path.StartsWith(path, StringComparison.Ordinal); low++)
            {
                if (PropertyPath.IsWithin(sorted[low].Path, path))
                    yield return sorted[low];
            }
        }

        public IEnumerator<Modification> GetEnumerator() => ((IEnumerable<Modification>)_items).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
