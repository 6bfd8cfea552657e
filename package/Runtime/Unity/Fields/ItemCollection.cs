using System;
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using UnityEngine;

namespace Tenon
{
    /// <summary>The base of all collections. Derive from <see cref="ItemCollection{T}"/>.</summary>
    [SuppressMessage("Naming", "CA1711", Justification = "Every class that derives from it is a collection.")]
    public abstract class ItemCollection : ScriptableObject
    {
        [SerializeField, HideInInspector] private List<CollectionItem?> tenonItems = new List<CollectionItem?>();
        [NonSerialized] private Dictionary<string, int>? _tenonPlaces;

        private protected ItemCollection()
        {
        }

        /// <summary>The number of items.</summary>
        public int Count => tenonItems.Count;

        internal abstract Type ItemType { get; }

        internal List<CollectionItem?> Entries => tenonItems;

        // Each answer of the index is verified, so nothing has to tell it of an edit, an undo or a reload.
        internal CollectionItem? Find(string id)
        {
            if (string.IsNullOrEmpty(id))
                return null;
            if (_tenonPlaces != null && _tenonPlaces.TryGetValue(id, out var place) && place < Count && Has(place, id))
                return tenonItems[place];
            for (var i = 0; i < Count; i++)
            {
                if (!Has(i, id))
                    continue;
                _tenonPlaces = new Dictionary<string, int>();
                for (var other = 0; other < Count; other++)
                    _tenonPlaces.TryAdd(tenonItems[other]?.Id ?? "", other);
                return tenonItems[i];
            }

            return null;
        }

        private bool Has(int place, string id) => tenonItems[place] is { } item && item.Id == id && item != null;
    }

    /// <summary>An asset that holds items of <typeparamref name="T"/> and of its subclasses, in the order of its inspector.</summary>
    public abstract class ItemCollection<T> : ItemCollection, IReadOnlyList<T>
        where T : CollectionItem
    {
        internal sealed override Type ItemType => typeof(T);

        /// <summary>The item at a position.</summary>
        /// <exception cref="TenonException">The item, or its script, is missing.</exception>
        public T this[int index] => Entries[index] is T item && item != null ? item
            : throw new TenonException($"Item {index} of the collection '{name}' is missing, or is no {typeof(T).Name}.");

        /// <summary>The item with an <see cref="CollectionItem.Id"/>.</summary>
        /// <exception cref="TenonException">There is none.</exception>
        public T Get(string id) => Find(id) as T ?? throw new TenonException($"The collection '{name}' has no item with the id '{id}'.");

        /// <summary>Looks for the item with an <see cref="CollectionItem.Id"/>, such as one from a saved game.</summary>
        public bool TryGet(string id, [NotNullWhen(true)] out T? item) => (item = Find(id) as T) is not null;

        /// <inheritdoc/>
        public IEnumerator<T> GetEnumerator()
        {
            for (var i = 0; i < Count; i++)
                yield return this[i];
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
