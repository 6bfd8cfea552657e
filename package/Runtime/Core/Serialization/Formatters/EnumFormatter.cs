using System;
using System.Globalization;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>
    /// An enum. Its values keep their names in both formats, so they can be reordered; one with no name keeps its number.
    /// </summary>
    internal abstract class EnumFormatter<T> : Formatter<T>
    {
        private readonly EnumNames _names;
        private readonly bool _unsigned;

        protected EnumFormatter(Type type)
            : base(type)
        {
            _names = EnumNames.Of(type);
            _unsigned = Type.GetTypeCode(type) == TypeCode.UInt64;
            Wire = new WireType(WireKind.Enum) { Enum = _names };
        }

        internal sealed override WireType Wire { get; }

        internal sealed override bool IsFlat => true;

        internal sealed override bool IsJsonKey => true;

        public sealed override void Write(BinaryOutput output, T value) => output.Write(ToBits(value));

        public sealed override T Read(BinaryInput input) => Checked(input.ReadInt64());

        public sealed override T Copy(Cloner cloner, T value) => value;

        public sealed override void Write(JsonOutput output, T value)
        {
            var bits = ToBits(value);
            if (_names.NameOf(bits) is { } name)
                output.Write(name);
            else if (_names.CanSpell(bits))
                output.WriteFlags(_names, bits);
            else if (_unsigned)
                output.Write((ulong)bits);
            else
                output.Write(bits);
        }

        public sealed override T Read(JsonInput input)
        {
            if (input.IsAtWord())
                return Checked(_names.Parse(input.ReadKey(), Type));
            return Checked(_unsigned ? (long)input.ReadUInt64() : input.ReadInt64());
        }

        internal sealed override bool Matches(WireType stored)
        {
            if (stored.Enum is not { } then)
                return false;
            for (var i = 0; i < then.Names.Length; i++)
            {
                if (!_names.TryFind(then.Names[i], out var now) || now != then.Values[i])
                    return false;
            }

            return true;
        }

        internal sealed override object? Adapt(BinaryInput input, WireType stored)
        {
            if (stored.Enum is { } then)
            {
                var bits = input.ReadInt64();
                return Checked(then.CanSpell(bits) ? _names.Parse(then.Spell(bits), Type) : bits);
            }

            if (stored.Kind == WireKind.String)
                return Checked(_names.Parse(input.ReadString() ?? "null", Type));
            return stored.IsInteger ? Checked(EnumNames.Bits(Scalars.Of(stored.Kind).ReadBoxed(input)!)) : base.Adapt(input, stored);
        }

        protected abstract long ToBits(T value);

        protected abstract T FromBits(long bits);

        private T Checked(long bits)
        {
            var value = FromBits(bits);
            return ToBits(value) == bits ? value : throw OutOfRange(bits);
        }

        private DataException OutOfRange(long bits) =>
            new($"{bits.ToString(CultureInfo.InvariantCulture)} does not fit the type {DisplayName}");
    }

    internal sealed unsafe class TypedEnumFormatter<T> : EnumFormatter<T>
        where T : unmanaged
    {
        private readonly bool _signed = Type.GetTypeCode(typeof(T)) is TypeCode.SByte or TypeCode.Int16 or TypeCode.Int32;

        public TypedEnumFormatter()
            : base(typeof(T))
        {
        }

        protected override long ToBits(T value) => sizeof(T) switch
        {
            4 => _signed ? *(int*)&value : *(uint*)&value,
            1 => _signed ? *(sbyte*)&value : *(byte*)&value,
            2 => _signed ? *(short*)&value : *(ushort*)&value,
            _ => *(long*)&value,
        };

        protected override T FromBits(long bits) => *(T*)&bits;
    }

    internal sealed class BoxedEnumFormatter : EnumFormatter<object>
    {
        public BoxedEnumFormatter(Type type)
            : base(type)
        {
        }

        protected override long ToBits(object value) => EnumNames.Bits(value);

        protected override object FromBits(long bits) => Enum.ToObject(Type, bits);
    }
}
