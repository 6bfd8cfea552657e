using System;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>The binary forms of the scalars that are built from simpler ones.</summary>
    internal static unsafe class BinaryScalars
    {
        private const int NegativeBit = 0x80;
        private const int LargestScale = 28;
        private const int LargestOffsetMinutes = 14 * 60;

        public static void Write(BinaryOutput output, decimal value)
        {
            // decimal.GetBits allocates. Every runtime keeps the flags, the high part and the low 64 bits in this order.
            var parts = (uint*)&value;
            output.WriteByte((byte)(((parts[0] >> 16) & 0x1F) | ((parts[0] >> 24) & NegativeBit)));
            output.Write(parts[2] | ((ulong)parts[3] << 32));
            output.Write(parts[1]);
        }

        public static decimal ReadDecimal(BinaryInput input)
        {
            var (head, low, high) = (input.ReadByte(), input.ReadUInt64(), input.ReadUInt32());
            var scale = (byte)(head & ~NegativeBit);
            return scale <= LargestScale
                ? new decimal((int)low, (int)(low >> 32), (int)high, head >= NegativeBit, scale)
                : throw Invalid("decimal");
        }

        public static void Write(BinaryOutput output, Guid value)
        {
            Span<byte> bytes = stackalloc byte[16];
            _ = value.TryWriteBytes(bytes);
            output.WriteBytes(bytes);
        }

        public static Guid ReadGuid(BinaryInput input)
        {
            Span<byte> bytes = stackalloc byte[16];
            input.ReadBytes(bytes);
            return new Guid(bytes);
        }

        public static void Write(BinaryOutput output, DateTime value) => output.WriteFixed64((ulong)value.ToBinary());

        public static DateTime ReadDateTime(BinaryInput input)
        {
            try
            {
                return DateTime.FromBinary((long)input.ReadFixed64());
            }
            catch (ArgumentException)
            {
                throw Invalid("DateTime");
            }
        }

        public static void Write(BinaryOutput output, DateTimeOffset value)
        {
            output.WriteFixed64((ulong)value.Ticks);
            output.Write((int)(value.Offset.Ticks / TimeSpan.TicksPerMinute));
        }

        public static DateTimeOffset ReadOffset(BinaryInput input)
        {
            var (ticks, minutes) = (input.ReadFixed64(), input.ReadInt32());
            var offset = minutes * TimeSpan.TicksPerMinute;
            var latest = (ulong)DateTime.MaxValue.Ticks;
            return minutes is >= -LargestOffsetMinutes and <= LargestOffsetMinutes && ticks <= latest && ticks - (ulong)offset <= latest
                ? new DateTimeOffset((long)ticks, new TimeSpan(offset))
                : throw Invalid("DateTimeOffset");
        }

        private static DataException Invalid(string type) => BinaryInput.Damaged($"a {type} is out of range");
    }
}
