using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.CompilerServices;

namespace Tenon.Storage
{
    /// <summary>Stores items in order. A stack goes from the bottom up, so that a push moves no other row.</summary>
    internal sealed class SequenceLowering<TSequence, T, TStored> : Lowering<TSequence, TStored[]>
        where TSequence : class, IEnumerable<T>
    {
        private readonly Lowering<T, TStored> _item;
        private readonly Func<TSequence>? _create;

        public SequenceLowering(Lowering<T, TStored> item, Func<TSequence>? create) => (_item, _create) = (item, create);

        // Each kind has a loop of its own, since enumerating through the interface would allocate.
        public override void Store(TSequence value, ref TStored[] stored)
        {
            var next = 0;
            switch (value)
            {
                case Queue<T> queue:
                    Rows.Resize(ref stored, queue.Count);
                    foreach (var item in queue)
                        _item.Store(item, ref stored[next++]);
                    break;
                case Stack<T> stack:
                    Rows.Resize(ref stored, next = stack.Count);
                    foreach (var item in stack)
                        _item.Store(item, ref stored[--next]);
                    break;
                case LinkedList<T> chain:
                    Rows.Resize(ref stored, chain.Count);
                    foreach (var item in chain)
                        _item.Store(item, ref stored[next++]);
                    break;
                default:
                    var list = value as IReadOnlyList<T> ?? value?.ToArray() ?? Array.Empty<T>();
                    Rows.Resize(ref stored, list.Count);
                    for (; next < stored.Length; next++)
                        _item.Store(list[next], ref stored[next]);
                    break;
            }
        }

        public override TSequence Load(TStored[] stored, TSequence current) => Refill(stored, null!);

        public override TSequence Refill(TStored[] stored, TSequence current)
        {
            stored ??= Array.Empty<TStored>();
            if (_create == null)
            {
                var array = new T[stored.Length];
                for (var i = 0; i < array.Length; i++)
                    array[i] = _item.Load(stored[i], default!);
                return (TSequence)(object)array;
            }

            var target = current is Queue<T> or Stack<T> or ICollection<T> { IsReadOnly: false } ? current : _create();
            var (queue, stack, collection) = (target as Queue<T>, target as Stack<T>, target as ICollection<T>);
            queue?.Clear();
            stack?.Clear();
            collection?.Clear();
            foreach (var row in stored)
            {
                var item = _item.Load(row, default!);
                queue?.Enqueue(item);
                stack?.Push(item);
                collection?.Add(item);
            }

            return target;
        }
    }
}
