using System;
using System.Runtime.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Numbers objects by identity, in the order they are added. It never calls an object's own code.</summary>
    internal sealed class IdentityTable
    {
        private const int InitialCapacity = 64;

        // Only the slots are hit at random. They hold id + 1, and are plain integers so that they stay small and the GC ignores them.
        private int[] _slots = new int[InitialCapacity * 4];
        private ObjectCell[] _objects = new ObjectCell[InitialCapacity];
        private int[] _hashes = new int[InitialCapacity];
        private int _count;

        public int Count => _count;

        /// <summary>Returns the id of <paramref name="value"/>, or gives it the next one and returns -1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int FindOrAdd(object value)
        {
            if (_count == _objects.Length)
                Grow();

            // Mono derives the hash from the address, whose low bits say little.
            var hash = RuntimeHelpers.GetHashCode(value);
            hash ^= (int)((uint)hash >> 15);
            var slots = _slots;
            var mask = slots.Length - 1;
            var slot = hash & mask;
            for (int entry; (entry = slots[slot]) != 0; slot = (slot + 1) & mask)
            {
                if (_objects[entry - 1].Value == value)
                    return entry - 1;
            }

            var id = _count++;
            slots[slot] = id + 1;
            _objects[id].Value = value;
            _hashes[id] = hash;
            return -1;
        }

        /// <summary>Uses up an id, for an object whose identity is not kept.</summary>
        public void AddUntracked()
        {
            if (_count == _objects.Length)
                Grow();
            _count++;
        }

        public void Clear()
        {
            var mask = _slots.Length - 1;
            if (_count > _slots.Length / 64)
            {
                Array.Clear(_slots, 0, _slots.Length);
            }
            else
            {
                // A small graph should not pay for the table that a large one left.
                for (var id = 0; id < _count; id++)
                {
                    for (var slot = _hashes[id] & mask; _slots[slot] != 0; slot = (slot + 1) & mask)
                        _slots[slot] = 0;
                }
            }

            Array.Clear(_objects, 0, _count);
            _count = 0;
        }

        private void Grow()
        {
            Array.Resize(ref _objects, _count * 2);
            Array.Resize(ref _hashes, _count * 2);
            _slots = new int[_slots.Length * 2];
            var mask = _slots.Length - 1;
            for (var id = 0; id < _count; id++)
            {
                if (_objects[id].Value is null)
                    continue;
                var slot = _hashes[id] & mask;
                while (_slots[slot] != 0)
                    slot = (slot + 1) & mask;
                _slots[slot] = id + 1;
            }
        }
    }

    /// <summary>An array of these takes a store without the type check that an array of objects needs.</summary>
    internal struct ObjectCell
    {
        public object? Value;
    }
}
