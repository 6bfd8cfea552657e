using System;
using System.Numerics;

namespace Tenon.Serialization
{
    /// <summary>
    /// A number in JSON's grammar, and its correctly rounded value. Mono's own parser can be off in the last bit, so this takes
    /// Clinger's exact path, then Eisel and Lemire's, and only then big integers.
    /// </summary>
    internal unsafe struct JsonNumber
    {
        /// <summary>No tie between two doubles has more significant digits than this.</summary>
        private const int DecidingDigits = 800;

        private static readonly double[] ExactPowers =
        {
            1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
        };

        public byte* Start;
        public byte* End;
        public bool IsNegative;

        /// <summary>Whether it has neither a fraction nor an exponent.</summary>
        public bool IsPlain;

        /// <summary>The first 19 significant digits, to be multiplied by ten to the power of <see cref="_exponent"/>.</summary>
        private ulong _digits;
        private int _exponent;
        private bool _truncated;

        public readonly string Text => Utf8Strings.Decode(Start, (int)(End - Start));

        /// <summary>Reads the number at <paramref name="at"/>, which some byte that is not part of it must follow.</summary>
        public bool TryScan(byte* at)
        {
            Start = at;
            IsNegative = *at == '-';
            if (IsNegative)
                at++;
            if (!IsDigit(*at) || (*at == '0' && IsDigit(at[1])))
                return false;

            ulong digits = 0;
            long exponent = 0;
            for (; IsDigit(*at); at++)
                exponent += Append(ref digits, *at) ? 0 : 1;
            IsPlain = *at != '.';
            if (!IsPlain)
            {
                if (!IsDigit(*++at))
                    return false;
                for (; IsDigit(*at); at++)
                    exponent -= Append(ref digits, *at) ? 1 : 0;
            }

            if ((*at | 0x20) == 'e')
            {
                IsPlain = false;
                var negative = *++at == '-';
                if (!IsDigit(*(at += *at is (byte)'-' or (byte)'+' ? 1 : 0)))
                    return false;
                long written = 0;
                for (; IsDigit(*at); at++)
                    written = Math.Min((written * 10) + (*at - '0'), 1L << 40);
                exponent += negative ? -written : written;
            }

            End = at;
            _digits = digits;
            _exponent = (int)Math.Max(-9999, Math.Min(exponent, 9999));
            return true;
        }

        /// <summary>The value without its sign, if it is a whole number that fits.</summary>
        public readonly bool TryGetMagnitude(out ulong magnitude)
        {
            magnitude = _digits;
            if ((_exponent == 0 && !_truncated) || _digits == 0)
                return true;
            if (_exponent is < -19 or > 19)
                return false;
            var (numerator, denominator) = Fraction();
            var whole = BigInteger.DivRem(numerator, denominator, out var rest);
            magnitude = (ulong)(whole & ulong.MaxValue);
            return rest.IsZero && whole == magnitude;
        }

        public readonly double ToDouble()
        {
            var value = Approximate(out var exact) ? exact : Exactly(52, 1074);
            return IsNegative ? -value : value;
        }

        public readonly float ToSingle()
        {
            // Rounding twice goes wrong only where the double lies exactly between two floats, or among the floats with fewer bits.
            var safe = Approximate(out var wide) && (BitConverter.DoubleToInt64Bits(wide) & 0x1FFFFFFF) != 0x10000000
                && (wide > 1.2e-38 || _digits == 0);
            var value = (float)(safe ? wide : Exactly(23, 149));
            return IsNegative ? -value : value;
        }

        private static bool IsDigit(byte c) => (uint)(c - '0') <= 9;

        private static bool EiselLemire(ulong digits, int exponent, out double value)
        {
            value = 0;
            var zeros = 0;
            for (var step = 32; step > 0; step >>= 1)
            {
                if (digits >> (64 - step) == 0)
                    (digits, zeros) = (digits << step, zeros + step);
            }

            var power = PowersOfTen.Of(exponent);
            var high = PowersOfTen.Multiply(digits, power.High, out var low);
            if ((high & 0x1FF) == 0x1FF && low + digits < digits)
            {
                var carry = PowersOfTen.Multiply(digits, power.Low, out var lowest);
                low += carry;
                high += low < carry ? 1UL : 0UL;
                if ((high & 0x1FF) == 0x1FF && low == ulong.MaxValue && lowest + digits < digits)
                    return false;
            }

            var top = (int)(high >> 63);
            var significand = high >> (top + 9);
            var biased = PowersOfTen.Log2(exponent) + 1086 - zeros + top;
            if (low == 0 && (high & 0x1FF) == 0 && (significand & 3) == 1)
                return false;
            significand = (significand + (significand & 1)) >> 1;
            if (significand >> 53 != 0)
                (significand, biased) = (significand >> 1, biased + 1);
            value = BitConverter.Int64BitsToDouble(((long)biased << 52) | (long)(significand & 0xFFFFFFFFFFFFF));
            return biased is > 0 and < 0x7FF;
        }

        private bool Append(ref ulong digits, byte digit)
        {
            if (digits < 1_000_000_000_000_000_000)
            {
                digits = (digits * 10) + (ulong)(digit - '0');
                return true;
            }

            _truncated |= digit != '0';
            return false;
        }

        private readonly bool Approximate(out double value)
        {
            if (_digits == 0 || _exponent is < PowersOfTen.Smallest or > PowersOfTen.Largest)
            {
                value = _digits == 0 || _exponent < 0 ? 0 : double.PositiveInfinity;
                return true;
            }

            if (_digits <= 1UL << 53 && _exponent is >= -22 and <= 22)
            {
                value = _exponent < 0 ? (long)_digits / ExactPowers[-_exponent] : (long)_digits * ExactPowers[_exponent];
                return true;
            }

            return EiselLemire(_digits, _exponent, out value)
                && (!_truncated || (EiselLemire(_digits + 1, _exponent, out var next) && next == value));
        }

        private readonly (BigInteger Numerator, BigInteger Denominator) Fraction()
        {
            BigInteger digits = 0;
            var count = 0;
            for (var at = Start; at < End && (*at | 0x20) != 'e' && count <= DecidingDigits; at++)
            {
                // Past the deciding digits, all that matters is whether any is not zero.
                if (IsDigit(*at) && (*at != '0' || count is > 0 and < DecidingDigits))
                    (digits, count) = ((digits * 10) + (*at - '0'), count + 1);
            }

            var exponent = _exponent + NumberText.Digits(_digits) - count;
            return (digits * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));
        }

        /// <summary>
        /// Rounds to a format with this many fraction bits, whose smallest step is two to the power of minus <paramref name="finest"/>.
        /// </summary>
        private readonly double Exactly(int fractionBits, int finest)
        {
            if (_exponent is < PowersOfTen.Smallest or > PowersOfTen.Largest)
                return _exponent < 0 ? 0 : double.PositiveInfinity;
            var (numerator, denominator) = Fraction();
            var power = Math.Max(PowersOfTen.Log2(_exponent + NumberText.Digits(_digits) - 1) - fractionBits, -finest);
            (numerator, denominator) = (numerator << Math.Max(-power, 0), denominator << Math.Max(power, 0));
            for (; numerator >= denominator << (fractionBits + 1); power++)
                denominator <<= 1;

            var significand = (long)BigInteger.DivRem(numerator, denominator, out var rest);
            var againstHalf = (rest << 1).CompareTo(denominator);
            if (againstHalf > 0 || (againstHalf == 0 && (significand & 1) != 0))
                significand++;
            return power > 1023 ? double.PositiveInfinity : significand * PowerOfTwo(power);
        }

        private static double PowerOfTwo(int power) =>
            BitConverter.Int64BitsToDouble(power >= -1022 ? (long)(power + 1023) << 52 : 1L << (power + 1074));
    }
}
