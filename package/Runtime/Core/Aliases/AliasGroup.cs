using System;
using System.Collections;
using System.Collections.Generic;
using Tenon.Aliasing;

namespace Tenon
{
    /// <summary>
    /// The objects of an alias that are or have a <typeparamref name="T"/>, in the order in which they joined. It is a live view, and
    /// <c>foreach</c> allocates nothing. A loop skips what leaves or is destroyed while it runs, and does not reach what joins.
    /// </summary>
    public readonly struct AliasGroup<T> : IEnumerable<T>
        where T : class
    {
        private readonly Members? _members;

        internal AliasGroup(Members members) => _members = members;

        /// <summary>Counts them, in time that grows with their number.</summary>
        public int Count
        {
            get
            {
                var count = 0;
                for (var items = GetEnumerator(); items.MoveNext();)
                    count++;
                return count;
            }
        }

        /// <summary>Starts a loop.</summary>
        public AliasGroup<T>.Enumerator GetEnumerator() => new Enumerator(_members);

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>One loop over a group.</summary>
        public struct Enumerator : IEnumerator<T>
        {
            private readonly Seat[]? _seats;
            private readonly int _used;
            private int _next;
            private T? _current;

            internal Enumerator(Members? members) => (_seats, _used, _next, _current) = (members?.Seats, members?.Used ?? 0, 0, null);

            /// <inheritdoc/>
            public readonly T Current => _current!;

            readonly object IEnumerator.Current => Current;

            /// <inheritdoc/>
            public bool MoveNext()
            {
                while (_next < _used)
                {
                    if (_seats![_next++].Member is { } member && !AliasEngine.IsDestroyed(member)
                        && (_current = member as T ?? (T?)AliasEngine.Current.PartOf(member, typeof(T))) != null)
                    {
                        return true;
                    }
                }

                return false;
            }

            void IEnumerator.Reset() => _next = 0;

            readonly void IDisposable.Dispose()
            {
            }
        }
    }
}
