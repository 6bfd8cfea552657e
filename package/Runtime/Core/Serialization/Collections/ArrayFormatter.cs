using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>The short cuts for arrays of one dimension.</summary>
    internal sealed class ArrayFormatter<T> : SequenceFormatter<T>
    {
        // These are stored exactly as they lie in memory.
        private readonly bool _isRaw = typeof(T) == typeof(byte) || typeof(T) == typeof(float) || typeof(T) == typeof(double);

        public ArrayFormatter(CollectionShape shape)
            : base(shape, new TypedItems<T>(shape))
        {
        }

        internal override void WriteContent(BinaryOutput output, object value)
        {
            var array = (T[])value;
            output.Write((uint)array.Length << 1);
            if (_isRaw)
            {
                output.WriteBytes(Bytes(array));
                return;
            }

            foreach (var item in array)
                Typed.Write(output, item);
        }

        internal override void Fill(BinaryInput input, object target, Binding binding, int count)
        {
            var array = (T[])target;
            if (!binding.Exact)
            {
                base.Fill(input, target, binding, count);
            }
            else if (_isRaw)
            {
                input.ReadBytes(Bytes(array));
            }
            else
            {
                for (var i = 0; i < array.Length; i++)
                    array[i] = Typed.Read(input);
            }
        }

        // Counting ahead would read nested arrays once for each level.
        internal override object? ReadUnshared(JsonInput input, in JsonHeader header)
        {
            if (IsAtBytes(input))
                return base.ReadUnshared(input, header);
            var items = new List<T>();
            for (var first = input.BeginArray(this); input.NextItem(ref first);)
                items.Add(Typed.Read(input));
            return items.Count == 0 ? Access.Create(0, null) : items.ToArray();
        }

        internal override object CreateCopy(object source, out bool filled) =>
            (filled = Item.IsFlat) ? ((T[])source).Clone() : new T[((T[])source).Length];

        internal override void FillCopy(Cloner cloner, object source, object copy)
        {
            var (from, to) = ((T[])source, (T[])copy);
            for (var i = 0; i < from.Length; i++)
                to[i] = Typed.Copy(cloner, from[i]);
        }

        private static Span<byte> Bytes(object array) => array switch
        {
            float[] singles => MemoryMarshal.AsBytes(singles.AsSpan()),
            double[] doubles => MemoryMarshal.AsBytes(doubles.AsSpan()),
            _ => (byte[])array,
        };
    }
}
