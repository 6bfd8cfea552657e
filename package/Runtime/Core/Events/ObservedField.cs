using System;
using System.Collections.Generic;
using System.ComponentModel;

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only. The listeners of one observable field of one object.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public abstract class ObservedField
    {
        private protected ObservedField()
        {
        }

        /// <summary>Whether any field has ever had a listener. Until then the editor need not look at edits.</summary>
        internal static bool IsInUse { get; private protected set; }

        /// <summary>What the known value held, as the editor last saw it; null where it has not seen that value.</summary>
        internal string? Content { get; set; }

        /// <summary>Whether a value equals the one that was last set or seen.</summary>
        internal abstract bool Knows(object? value);

        /// <summary>Takes note of a value that the field was given by other means than the property.</summary>
        internal abstract void Learn(object? value, bool isAnnounced);
    }

    /// <inheritdoc cref="ObservedField"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class ObservedField<T> : ObservedField
    {
        /// <summary>Listeners that go on changing the value for longer are taken to contradict each other.</summary>
        private const int MaxFollowing = 1000;

        private readonly string _name;
        private ChangeHandler<T>? _listeners;
        private Queue<(T Value, T Previous)>? _following;
        private bool _isAnnouncing;
        private T _known = default!;

        /// <summary>Creates it for the property that messages call <paramref name="name"/>.</summary>
        public ObservedField(string name) => (_name, IsInUse) = (name, true);

        /// <summary>Adds a listener to a field that holds <paramref name="value"/>.</summary>
        public void Add(ChangeHandler<T>? listener, T value)
        {
            if (_listeners == null)
                (_known, Content) = (value, null);
            _listeners += listener;
        }

        /// <summary>Removes a listener.</summary>
        public void Remove(ChangeHandler<T>? listener) => _listeners -= listener;

        /// <summary>Tells the listeners that the field was set, unless the two values are equal.</summary>
        public void Changed(T value, T previous)
        {
            if (EqualityComparer<T>.Default.Equals(value, previous))
                return;
            (_known, Content) = (value, null);
            Announce(value, previous);
        }

        internal override bool Knows(object? value) => EqualityComparer<T>.Default.Equals((T)value!, _known);

        internal override void Learn(object? value, bool isAnnounced)
        {
            var previous = _known;
            _known = (T)value!;
            if (isAnnounced)
                Announce(_known, previous);
        }

        // A change that a listener makes waits its turn. Otherwise the listeners after that one would hear the older value last.
        private void Announce(T value, T previous)
        {
            if (_isAnnouncing)
            {
                (_following ??= new Queue<(T, T)>()).Enqueue((value, previous));
                return;
            }

            _isAnnouncing = true;
            try
            {
                _listeners?.Invoke(value, previous);
                for (var count = 0; _following is { Count: > 0 }; count++)
                {
                    if (count == MaxFollowing)
                        throw Endless();
                    (value, previous) = _following.Dequeue();
                    _listeners?.Invoke(value, previous);
                }
            }
            finally
            {
                _isAnnouncing = false;
                _following?.Clear();
            }
        }

        private TenonException Endless() =>
            new TenonException(FormattableString.Invariant($"The listeners of {_name} changed it {MaxFollowing} times in a row."));
    }
}
