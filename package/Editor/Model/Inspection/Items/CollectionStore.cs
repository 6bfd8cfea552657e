using System;
using System.Collections.Generic;

namespace Tenon.Model.Inspection
{
    /// <summary>What an item stores for its collection's sake.</summary>
    internal struct ItemState
    {
        public string Name;
        public string Id;

        /// <summary>The key of its template; empty for an item made by hand.</summary>
        public string Key;

        /// <summary>Each entry is a field's name, <c>=</c>, and the fingerprint of the value that a generator last gave it.</summary>
        public IReadOnlyList<string> Generated;
    }

    /// <summary>One loaded collection, as the editor keeps it. It only does what it is told.</summary>
    internal abstract class CollectionStore
    {
        protected CollectionStore(InspectorHost host) => Host = host;

        public InspectorHost Host { get; }

        public abstract string Name { get; }

        public abstract Type ItemType { get; }

        /// <summary>The list, with null for an entry whose item or script is gone.</summary>
        public abstract IReadOnlyList<object?> Entries { get; }

        /// <summary>The items in the collection's file, listed or not.</summary>
        public abstract IReadOnlyList<object> Contents { get; }

        /// <summary>Why it cannot be changed; null where it can.</summary>
        public abstract string? WhyReadOnly { get; }

        public abstract ItemState StateOf(object item);

        public abstract void SetState(object item, ItemState state);

        /// <summary>What names one of Unity's objects in every session; null for one that is not saved as an asset.</summary>
        public abstract string? AddressOf(object asset);

        /// <summary>An item that belongs to nothing yet.</summary>
        public abstract object Make(Type type);

        /// <summary>Ends an item that was made and never attached.</summary>
        public abstract void Discard(object item);

        /// <summary>Makes a change one undo step, and saves the asset. The methods below are only called inside it.</summary>
        public abstract void Change(string label, Action change);

        /// <summary>Announces that an attached item is about to be written to.</summary>
        public abstract void Touch(object item);

        public abstract void Attach(object item);

        public abstract void Destroy(object item);

        /// <summary>
        /// Lists the entries at these former positions, and then these further items. A missing entry keeps its reference.
        /// </summary>
        public abstract void Arrange(IReadOnlyList<int> rows, IReadOnlyList<object> added);
    }
}
