using System.Collections;
using System.Collections.Generic;

namespace Tenon
{
    /// <summary>The listeners of a UnityEvent in the order in which it calls them: the persistent ones, then those added by code.</summary>
    public sealed class ListenerList : IReadOnlyList<ListenerInfo>
    {
        private readonly IReadOnlyList<ListenerInfo> _listeners;

        internal ListenerList(IReadOnlyList<ListenerInfo> listeners, bool isComplete) => (_listeners, IsComplete) = (listeners, isComplete);

        /// <summary>False where this version of Unity does not let the listeners added by code be read, so that they are absent.</summary>
        public bool IsComplete { get; }

        /// <inheritdoc/>
        public int Count => _listeners.Count;

        /// <inheritdoc/>
        public ListenerInfo this[int index] => _listeners[index];

        /// <inheritdoc/>
        public IEnumerator<ListenerInfo> GetEnumerator() => _listeners.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
