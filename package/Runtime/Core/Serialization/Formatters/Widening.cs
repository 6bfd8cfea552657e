using System;
using System.Globalization;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Reads a scalar that was stored as another scalar type.</summary>
    internal static class Widening
    {
        public static object? Read(BinaryInput input, WireType stored, Formatter target)
        {
            switch (stored.Kind, target.Wire.Kind)
            {
                case (WireKind.Char, WireKind.String):
                    return ((char)input.ReadUInt16()).ToString();
                case (WireKind.DateTime, WireKind.DateTimeOffset):
                    var time = BinaryScalars.ReadDateTime(input);
                    return time.Kind == DateTimeKind.Local ? new DateTimeOffset(time) : new DateTimeOffset(time, TimeSpan.Zero);
                case (WireKind.Enum, WireKind.String):
                    var bits = input.ReadInt64();
                    return stored.Enum!.CanSpell(bits) ? stored.Enum.Spell(bits) : bits.ToString(CultureInfo.InvariantCulture);
                case (WireKind.Enum, _) when target.Wire.IsInteger:
                    return Number(input.ReadInt64(), target);
                case var _ when stored.IsNumber && target.Wire.IsNumber:
                    return Number(Scalars.Of(stored.Kind).ReadBoxed(input)!, target);
                default:
                    throw target.Mismatch(stored);
            }
        }

        /// <summary>Converts a number, unless it is out of range or would lose its fraction.</summary>
        public static object Number(object value, Formatter target)
        {
            var culture = CultureInfo.InvariantCulture;
            try
            {
                var result = Convert.ChangeType(value, target.Type, culture);
                var overflowed = result is float single && float.IsInfinity(single) && value is double wide && !double.IsInfinity(wide);
                if (!overflowed && (!target.Wire.IsInteger || Convert.ChangeType(result, value.GetType(), culture).Equals(value)))
                    return result;
            }
            catch (OverflowException)
            {
                // Reported below, with the value.
            }

            throw new DataException($"{Convert.ToString(value, culture)} does not fit the type {target.DisplayName}");
        }
    }
}
