using System;
using System.Globalization;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>The JSON forms of the scalars that the framework prints and parses.</summary>
    internal static class JsonScalars
    {
        private const int Longest = 48;

        private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

        // ISO 8601 only: a date such as 01/02/2024 means different days in different countries.
        private static readonly string[] DateFormats =
        {
            "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mmK", "yyyy-MM-dd",
        };

        public static void Write(JsonOutput output, decimal value)
        {
            Span<char> text = stackalloc char[Longest];
            _ = value.TryFormat(text, out var length, default, Invariant);
            output.WriteAscii(text[..length]);
        }

        public static unsafe void Write(JsonOutput output, char value) => output.WriteString(&value, 1);

        public static void Write(JsonOutput output, Guid value)
        {
            Span<char> text = stackalloc char[Longest];
            _ = value.TryFormat(text, out var length);
            WriteQuoted(output, text[..length]);
        }

        public static void Write(JsonOutput output, DateTime value)
        {
            Span<char> text = stackalloc char[Longest];
            _ = value.TryFormat(text, out var length, "O", Invariant);
            WriteQuoted(output, text[..length]);
        }

        public static void Write(JsonOutput output, DateTimeOffset value)
        {
            Span<char> text = stackalloc char[Longest];
            _ = value.TryFormat(text, out var length, "O", Invariant);
            WriteQuoted(output, text[..length]);
        }

        public static void Write(JsonOutput output, TimeSpan value)
        {
            Span<char> text = stackalloc char[Longest];
            _ = value.TryFormat(text, out var length, "c", Invariant);
            WriteQuoted(output, text[..length]);
        }

        public static char ReadChar(JsonInput input) => input.ReadText("a character") is var text && text.Length == 1
            ? text[0]
            : throw input.Rejected(text, "a single character");

        public static Guid ReadGuid(JsonInput input) => input.ReadText("a Guid") is var text && Guid.TryParse(text, out var value)
            ? value
            : throw input.Rejected(text, "a Guid");

        public static DateTime ReadDateTime(JsonInput input)
        {
            var text = input.ReadText("a date");
            return DateTime.TryParseExact(ToTicks(text), DateFormats, Invariant, DateTimeStyles.RoundtripKind, out var value)
                ? value
                : throw NotADate(input, text);
        }

        public static DateTimeOffset ReadOffset(JsonInput input)
        {
            var text = input.ReadText("a date");
            return DateTimeOffset.TryParseExact(ToTicks(text), DateFormats, Invariant, DateTimeStyles.AssumeUniversal, out var value)
                ? value
                : throw NotADate(input, text);
        }

        public static TimeSpan ReadTimeSpan(JsonInput input)
        {
            // The framework would take "30" for thirty days.
            var text = input.ReadText("a duration");
            return text.Split(':').Length == 3 && TimeSpan.TryParseExact(text, "c", Invariant, out var value)
                ? value
                : throw input.Rejected(text, "a duration such as 01:30:00");
        }

        private static DataException NotADate(JsonInput input, string text) => input.Rejected(text, "a date such as 2024-12-31T23:59:00Z");

        /// <summary>Drops the digits finer than a tick, which programs that count in nanoseconds write.</summary>
        private static string ToTicks(string text)
        {
            var cut = text.IndexOf('.', StringComparison.Ordinal) + 1;
            var end = cut;
            while (cut > 0 && end < text.Length && text[end] is >= '0' and <= '9')
                end++;
            return end - cut > 7 ? text.Remove(cut + 7, end - cut - 7) : text;
        }

        private static void WriteQuoted(JsonOutput output, ReadOnlySpan<char> text)
        {
            output.WriteByte((byte)'"');
            output.WriteAscii(text);
            output.WriteByte((byte)'"');
        }
    }
}
