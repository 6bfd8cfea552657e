using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Tenon.Serialization
{
    /// <summary>The named values of an enum, as the code has them or as a file does. Values are widened to 64 bits.</summary>
    internal sealed class EnumNames
    {
        /// <summary>The bits that have names of their own.</summary>
        private readonly long _flags;
        private readonly Dictionary<long, string> _names = new();
        private readonly Dictionary<string, long> _values = new();

        public EnumNames(string[] names, long[] values, bool isFlags)
        {
            (Names, Values, IsFlags) = (names, values, isFlags);
            for (var i = 0; i < names.Length; i++)
            {
                _names.TryAdd(values[i], names[i]);
                _values.TryAdd(names[i], values[i]);
                _flags |= (values[i] & unchecked(values[i] - 1)) == 0 ? values[i] : 0;
            }
        }

        public string[] Names { get; }

        public long[] Values { get; }

        public bool IsFlags { get; }

        public static EnumNames Of(Type type)
        {
            var fields = MemberRules.InSourceOrder(type.GetFields(BindingFlags.Public | BindingFlags.Static));
            var values = fields.Select(field => Bits(field.GetValue(null)!)).ToArray();
            var names = new EnumNames(fields.Select(field => field.Name).ToArray(), values, type.IsDefined(typeof(FlagsAttribute), false));
            for (var i = 0; i < fields.Length; i++)
            {
                foreach (var former in MemberRules.FormerNames(fields[i]))
                    names._values.TryAdd(former, values[i]);
            }

            return names;
        }

        /// <summary>The value of a boxed enum or integer.</summary>
        public static long Bits(object value) => Type.GetTypeCode(value.GetType()) == TypeCode.UInt64
            ? (long)Convert.ToUInt64(value, CultureInfo.InvariantCulture)
            : Convert.ToInt64(value, CultureInfo.InvariantCulture);

        public string? NameOf(long value) => _names.TryGetValue(value, out var name) ? name : null;

        public bool TryFind(string name, out long value) => _values.TryGetValue(name, out value);

        /// <summary>Whether <paramref name="value"/> is written by name: it has one, or has named flags. All bits stay -1.</summary>
        public bool CanSpell(long value)
        {
            if (_names.ContainsKey(value))
                return true;
            return IsFlags && value != -1 && (value & _flags) != 0;
        }

        /// <summary>Removes the next single-bit flag from <paramref name="rest"/> and returns its name, or null at the end.</summary>
        public string? TakeFlag(ref long rest, ref int nextBit)
        {
            while (nextBit < 64)
            {
                var bit = 1L << nextBit++;
                if ((rest & bit) != 0 && NameOf(bit) is { } name)
                {
                    rest &= ~bit;
                    return name;
                }
            }

            return null;
        }

        /// <summary>The text of a value for which <see cref="CanSpell"/> holds.</summary>
        public string Spell(long value)
        {
            if (NameOf(value) is { } whole)
                return whole;
            var flags = new List<string>();
            for (var next = 0; TakeFlag(ref value, ref next) is { } flag;)
                flags.Add(flag);
            if (value != 0)
                flags.Add(value.ToString(CultureInfo.InvariantCulture));

            // The names may come from a file, and every value would repeat them.
            return flags.Sum(flag => (long)flag.Length) <= Limits.TypeNameLength
                ? string.Join(", ", flags)
                : throw new DataException("The names of an enum's flags are too long");
        }

        /// <summary>The value of a name, or of several flags' names with commas between. Letter case counts only to break a tie.</summary>
        public long Parse(string text, Type type)
        {
            if (_values.TryGetValue(text, out var value))
                return value;
            foreach (var part in IsFlags ? text.Split(',') : new[] { text })
            {
                // The bits that had no name, as ~X sets them. Those that have one now were not set by that name.
                var name = part.Trim();
                if (part.Length < text.Length
                    && long.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var rest))
                {
                    value |= rest & ~_flags;
                    continue;
                }

                var alike = _values.Where(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).ToArray();
                value |= _values.TryGetValue(name, out var exact) ? exact
                    : alike.Length == 1 ? alike[0].Value
                    : throw new DataException(
                        $"{TypeNames.Display(type)} has no value {Quote.Text(name)}. If it was renamed, give it [FormerName]");
            }

            return value;
        }
    }
}
