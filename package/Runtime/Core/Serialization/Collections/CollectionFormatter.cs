using System;
using System.Buffers;
using System.Collections.Generic;
using System.Linq;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    internal abstract class CollectionFormatter : ReferenceFormatter
    {
        protected CollectionFormatter(Type type)
            : base(type)
        {
        }

        /// <summary>A new collection of this type with the items of <paramref name="source"/>, which may be of a derived type.</summary>
        public abstract object Detach(object source);

        /// <summary>Replaces the items of <paramref name="target"/>.</summary>
        public abstract void Assign(object source, object target);
    }

    /// <summary>What all collections do alike. Subclasses handle one item, and the commonest ones take short cuts.</summary>
    internal abstract class CollectionFormatter<TItem> : CollectionFormatter
    {
        protected readonly CollectionShape Shape;
        protected readonly CollectionAccess<TItem> Access;

        protected CollectionFormatter(CollectionShape shape, CollectionAccess<TItem> access)
            : base(shape.Type) => (Shape, Access) = (shape, access);

        /// <summary>Whether keys must wait to be inserted, because their hash or order depends on objects not yet filled in.</summary>
        protected bool KeysWait { get; set; }

        public override object Detach(object source)
        {
            var copy = CreateLike(source);
            Assign(source, copy);
            return copy;
        }

        public override void Assign(object source, object target)
        {
            var items = new TItem[Access.Count(source)];
            Access.CopyTo(source, items);
            Replace(target, items);
        }

        internal override void WriteContent(BinaryOutput output, object value)
        {
            var items = Rent(value, out var count);
            WriteHead(output, value, count);
            for (var i = 0; i < count; i++)
                WriteItem(output, items[i]);
            Return(items, count);
        }

        internal override void WriteHeader(JsonOutput output, object value)
        {
            if (Shape.IsKeyed && Access.ComparerOf(value) is { } comparer)
            {
                output.WriteName(JsonKeys.Comparer);
                output.Write(Comparers.NameOf(comparer, output, value));
            }
        }

        internal override void WriteContent(JsonOutput output, object value)
        {
            var start = output.Position;
            var items = Rent(value, out var count);
            for (var i = 0; i < count; i++)
            {
                output.WriteByte((byte)',');
                WriteItem(output, items[i]);
            }

            Return(items, count);
            if (!HasJsonMembers)
                output.CloseArray(start);
        }

        internal override object Create(BinaryInput input, Binding binding, out int count)
        {
            count = input.ReadCount(out var comparer);
            return Access.Create(count, comparer is null || !Shape.IsKeyed ? null : Comparers.Named(comparer, input, Shape));
        }

        internal override void Fill(BinaryInput input, object target, Binding binding, int count)
        {
            var waiting = KeysWait ? new List<TItem>(count) : null;
            for (int i = 0, kept = 0; i < count; i++)
            {
                if (TryReadItem(input, binding, out var item))
                    Put(target, waiting, kept++, item);
            }

            Finish(input, target, waiting);
        }

        internal override object Create(JsonInput input, in JsonHeader header)
        {
            var comparer = header.Comparer > 0 && Shape.IsKeyed ? Comparers.Named(input.StringAt(header.Comparer), input, Shape) : null;
            return Access.Create(Shape.Kind == CollectionKind.Array ? input.CountItems() : 0, comparer);
        }

        internal override void Fill(JsonInput input, object target)
        {
            var waiting = KeysWait ? new List<TItem>() : null;
            var kept = 0;
            for (var first = input.BeginArray(this); input.NextItem(ref first);)
            {
                if (TryReadItem(input, out var item))
                    Put(target, waiting, kept++, item);
            }

            if (Shape.IsMap && waiting is null && Access.Count(target) < kept)
                throw EqualKeys();
            Finish(input, target, waiting);
        }

        internal override object CreateCopy(object source, out bool filled)
        {
            filled = false;
            return CreateLike(source);
        }

        internal override void FillCopy(Cloner cloner, object source, object copy)
        {
            var items = Rent(source, out var count);
            var waiting = KeysWait ? new List<TItem>(count) : null;
            for (var i = 0; i < count; i++)
                Put(copy, waiting, i, CopyItem(cloner, items[i]));
            Return(items, count);
            Finish(cloner, copy, waiting);
        }

        internal override Action Reuse(object target, object? fresh)
        {
            if (target is Array array && fresh is Array stored
                && Enumerable.Range(0, array.Rank).Any(i => array.GetLength(i) != stored.GetLength(i)))
            {
                throw new DataException($"The stored array has another size than the {DisplayName} to load into");
            }

            var before = Detach(target);
            Access.Clear(target);
            return () => Assign(before, target);
        }

        internal override IEnumerable<(string, object?)> Children(object value)
        {
            var items = new TItem[Access.Count(value)];
            Access.CopyTo(value, items);
            return items.SelectMany(ChildrenOfItem);
        }

        protected virtual object CreateLike(object source) => Access.Create(Access.Count(source), Access.ComparerOf(source));

        protected virtual void WriteHead(BinaryOutput output, object value, int count) =>
            output.WriteCount(
                count, Shape.IsKeyed && Access.ComparerOf(value) is { } comparer ? Comparers.NameOf(comparer, output, value) : null);

        protected void Put(object target, List<TItem>? waiting, int index, TItem item)
        {
            if (waiting is null)
                Access.Put(target, index, item);
            else
                waiting.Add(item);
        }

        protected void Finish(GraphReader reader, object target, List<TItem>? waiting)
        {
            if (waiting is { Count: > 0 })
                reader.Later(new Waiting(this, waiting.ToArray()), target);
        }

        protected abstract void WriteItem(BinaryOutput output, TItem item);

        protected abstract void WriteItem(JsonOutput output, TItem item);

        /// <summary>Reads an item, and returns false if it is to be left out because its type is unknown.</summary>
        protected abstract bool TryReadItem(BinaryInput input, Binding binding, out TItem item);

        protected abstract bool TryReadItem(JsonInput input, out TItem item);

        protected abstract TItem CopyItem(Cloner cloner, TItem item);

        protected abstract IEnumerable<(string, object?)> ChildrenOfItem(TItem item, int index);

        private static void Return(TItem[] items, int count)
        {
            Array.Clear(items, 0, count);
            ArrayPool<TItem>.Shared.Return(items);
        }

        private TItem[] Rent(object collection, out int count)
        {
            var items = ArrayPool<TItem>.Shared.Rent(count = Access.Count(collection));
            Access.CopyTo(collection, items);
            return items;
        }

        private DataException EqualKeys() => new($"Two keys of a {DisplayName} are equal once loaded, so a value would be lost");

        private void Replace(object target, TItem[] items)
        {
            Access.Clear(target);
            for (var i = 0; i < items.Length; i++)
                Access.Put(target, i, items[i]);
        }

        private sealed class Waiting : PendingKeys
        {
            private readonly CollectionFormatter<TItem> _owner;
            private readonly TItem[] _items;

            public Waiting(CollectionFormatter<TItem> owner, TItem[] items) => (_owner, _items) = (owner, items);

            protected override void Insert(object target)
            {
                _owner.Replace(target, _items);
                if (_owner.Shape.IsMap && _owner.Access.Count(target) != _items.Length)
                    throw _owner.EqualKeys();
            }

            protected override bool FindsEveryKey(object target) =>
                _owner.Access.Count(target) == _items.Length && Array.TrueForAll(_items, item => _owner.Access.HasKeyOf(target, item));
        }
    }
}
