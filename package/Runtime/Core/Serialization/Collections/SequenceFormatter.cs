using System;
using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>A collection of single items. They all have one stored form, so a member can change from one kind to another.</summary>
    internal class SequenceFormatter<T> : CollectionFormatter<T>
    {
        protected Formatter Item = null!;
        protected Formatter<T> Typed = null!;

        /// <summary>The item's formatter if it is a reference, to be called with no cast between.</summary>
        protected ReferenceFormatter? Slot;

        private WireType _wire = null!;

        public SequenceFormatter(CollectionShape shape, CollectionAccess<T> access)
            : base(shape, access)
        {
        }

        internal override WireType ContentWire => _wire;

        internal override bool IsShallow => Item.IsFlat;

        private bool IsBytes => Shape.Type == typeof(byte[]);

        internal override void Link(FormatterSet formatters)
        {
            Item = formatters.Get(Shape.Arguments[0]);
            (Typed, Slot) = (Item.As<T>(), Item as ReferenceFormatter);
            KeysWait = Shape.IsKeyed && !Item.IsFlat;
            _wire = Shape.Kind == CollectionKind.Grid
                ? new WireType(WireKind.Grid, Item.Wire) { Rank = Type.GetArrayRank() }
                : new WireType(WireKind.Sequence, Item.Wire);
        }

        internal override bool MatchesContent(WireType stored) =>
            stored.Kind == _wire.Kind && stored.Rank == _wire.Rank ? stored.Item.Fits(Item) : throw Mismatch(stored);

        internal override void WriteContent(JsonOutput output, object value)
        {
            if (IsBytes)
                output.WriteBase64((byte[])value);
            else
                base.WriteContent(output, value);
        }

        internal override object Create(JsonInput input, in JsonHeader header) =>
            IsAtBytes(input) ? Access.Create(input.PeekBase64().Length, null) : base.Create(input, header);

        internal override void Fill(JsonInput input, object target)
        {
            if (!IsAtBytes(input))
            {
                base.Fill(input, target);
                return;
            }

            var bytes = input.PeekBase64();
            input.Skip(null);
            if (IsBytes)
                bytes.CopyTo((byte[])target, 0);
            for (var i = 0; !IsBytes && i < bytes.Length; i++)
                Access.Put(target, i, (T)Widening.Number(bytes[i], Item));
        }

        protected bool IsAtBytes(JsonInput input) => input.IsAtString() && Item.IsFlat && Item.Wire.IsNumber;

        protected override void WriteItem(BinaryOutput output, T item) => Typed.Write(output, item);

        protected override void WriteItem(JsonOutput output, T item) => Typed.Write(output, item);

        protected override bool TryReadItem(BinaryInput input, Binding binding, out T item)
        {
            item = binding.Exact ? Typed.Read(input) : CastFormatter<T>.Cast(Item.ReadAs(input, binding.Wire.Item));
            return IsKept(input, item);
        }

        protected override bool TryReadItem(JsonInput input, out T item) => IsKept(input, item = Typed.Read(input));

        protected override T CopyItem(Cloner cloner, T item) => Typed.Copy(cloner, item);

        protected override IEnumerable<(string, object?)> ChildrenOfItem(T item, int index) =>
            new (string, object?)[] { (FormattableString.Invariant($"[{index}]"), item) };

        private bool IsKept(GraphInput reader, T item) => item is not null || Shape.Kind <= CollectionKind.Grid || !reader.JustSkipped;
    }
}
