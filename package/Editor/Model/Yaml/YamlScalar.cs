using System;
using System.Globalization;
using System.Linq;
using System.Text;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>Converts between text and its spelling in a file.</summary>
    internal static class YamlScalar
    {
        private const string EscapeLetters = "0abtnvfre\"\\N_LP /\t";
        private const string EscapedCharacters = "\0\a\b\t\n\v\f\r\u001B\"\\\u0085\u00A0\u2028\u2029 /\t";

        public static string Decode(ReadOnlySpan<byte> raw, YamlStyle style) => style switch
        {
            YamlStyle.Plain => Utf8Text.Decode(raw),
            YamlStyle.Wrapped => Unfold(Utf8Text.Decode(raw), style),
            _ => Unfold(Utf8Text.Decode(raw.Slice(1, raw.Length - 2)), style),
        };

        public static string DecodeKey(ReadOnlySpan<byte> raw) => Decode(raw, raw.Length < 2 ? YamlStyle.Plain : raw[0] switch
        {
            (byte)'\'' => YamlStyle.SingleQuoted,
            (byte)'"' => YamlStyle.DoubleQuoted,
            _ => YamlStyle.Plain,
        });

        /// <summary>Spells text on one line, with the quotes that Unity would choose.</summary>
        public static string Format(string text, bool inFlow)
        {
            if (text.Any(character => character is < ' ' or > '~'))
                return DoubleQuote(text);
            return NeedsQuotes(text, inFlow) ? "'" + text.Replace("'", "''") + "'" : text;
        }

        private static bool NeedsQuotes(string text, bool inFlow)
        {
            if (text.Length == 0)
                return false;
            return " #,[]{}&*!|>'\"%@`".Contains(text[0])
                || ("-?:".Contains(text[0]) && (text.Length == 1 || text[1] == ' '))
                || text[text.Length - 1] is ' ' or ':'
                || text.Contains(": ")
                || text.Contains(" #")
                || text.StartsWith("---", StringComparison.Ordinal)
                || text.StartsWith("...", StringComparison.Ordinal)
                || (inFlow && text.Any(",?[]{}:".Contains));
        }

        public static string DoubleQuote(string text)
        {
            var result = new StringBuilder("\"");
            for (var i = 0; i < text.Length; i++)
            {
                var character = text[i];
                if (character is >= ' ' and <= '~' and not ('"' or '\\'))
                {
                    result.Append(character);
                }
                else if (EscapedCharacters.IndexOf(character) is var known and >= 0)
                {
                    result.Append('\\').Append(EscapeLetters[known]);
                }
                else if (char.IsSurrogatePair(text, i))
                {
                    result.Append("\\U").Append(char.ConvertToUtf32(character, text[++i]).ToString("X8", CultureInfo.InvariantCulture));
                }
                else
                {
                    result.Append(character <= 0xFF ? "\\x" : "\\u")
                        .Append(((int)character).ToString(character <= 0xFF ? "X2" : "X4", CultureInfo.InvariantCulture));
                }
            }

            return result.Append('"').ToString();
        }

        // One line break becomes a space, and each further one a line feed. Spaces around breaks are dropped.
        private static string Unfold(string text, YamlStyle style)
        {
            var result = new StringBuilder(text.Length);
            var kept = 0;
            for (var i = 0; i < text.Length;)
            {
                var character = text[i];
                if (character is '\n' or '\r')
                {
                    result.Length = kept;
                    var breaks = SkipBreaks(text, ref i);
                    result.Append(breaks <= 1 ? ' ' : '\n', Math.Max(1, breaks - 1));
                }
                else if (character == '\\' && style == YamlStyle.DoubleQuoted && i + 1 < text.Length)
                {
                    AppendEscape(text, ref i, result);
                }
                else
                {
                    result.Append(character);
                    i += character == '\'' && style == YamlStyle.SingleQuoted ? 2 : 1;
                    if (character is ' ' or '\t')
                        continue;
                }

                kept = result.Length;
            }

            return result.ToString();
        }

        private static int SkipBreaks(string text, ref int at)
        {
            var breaks = 0;
            for (; at < text.Length && text[at] is '\n' or '\r' or ' ' or '\t'; at++)
                breaks += text[at] == '\n' ? 1 : 0;
            return breaks;
        }

        private static void AppendEscape(string text, ref int at, StringBuilder result)
        {
            var letter = text[++at];
            if (letter is '\n' or '\r')
            {
                result.Append('\n', Math.Max(0, SkipBreaks(text, ref at) - 1));
                return;
            }

            at++;
            var digits = letter switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
            if (digits > 0 && at + digits <= text.Length
                && uint.TryParse(text.AsSpan(at, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code)
                && code <= 0x10FFFF)
            {
                result.Append(code <= 0xFFFF ? ((char)code).ToString() : char.ConvertFromUtf32((int)code));
                at += digits;
            }
            else if (EscapeLetters.IndexOf(letter) is var known and >= 0)
            {
                result.Append(EscapedCharacters[known]);
            }
            else
            {
                result.Append('\\').Append(letter);
            }
        }
    }
}
