using System;
using System.Globalization;

namespace Tenon.Model.Text
{
    /// <summary>Compares and parses UTF-8 bytes without making strings.</summary>
    internal static class Utf8Bytes
    {
        public static bool StartsWith(this ReadOnlySpan<byte> bytes, string ascii)
        {
            if (bytes.Length < ascii.Length)
                return false;
            for (var i = 0; i < ascii.Length; i++)
            {
                if (bytes[i] != ascii[i])
                    return false;
            }

            return true;
        }

        public static bool Is(this ReadOnlySpan<byte> bytes, string ascii) => bytes.Length == ascii.Length && bytes.StartsWith(ascii);

        public static bool TryParseLong(this ReadOnlySpan<byte> bytes, out long value) =>
            System.Buffers.Text.Utf8Parser.TryParse(bytes, out value, out var used) && used == bytes.Length;

        /// <summary>The value of a hexadecimal digit, or -1.</summary>
        public static int HexDigit(int character) => character switch
        {
            >= '0' and <= '9' => character - '0',
            >= 'a' and <= 'f' => character - 'a' + 10,
            >= 'A' and <= 'F' => character - 'A' + 10,
            _ => -1,
        };

        public static string ToInvariant(this long value) => value.ToString(CultureInfo.InvariantCulture);
    }
}
