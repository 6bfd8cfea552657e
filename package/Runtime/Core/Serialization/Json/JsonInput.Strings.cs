using System;
using System.Text;
using Tenon.Serialization;

namespace Tenon.CompilerServices
{
    public sealed unsafe partial class JsonInput
    {
        /// <summary>Where the string last given to <see cref="ReadText"/> starts.</summary>
        private int _textStart;

        /// <summary>Reads a string or null.</summary>
        public string? ReadString() => Peek() == '"' ? ReadString(isKey: false) : TryReadNull() ? null : throw Expected("a string");

        /// <summary>Call at a string that is likely to come again.</summary>
        internal string ReadKey() => ReadString(isKey: true);

        /// <summary>Reads a string that is to be parsed as <paramref name="what"/>.</summary>
        internal string ReadText(string what)
        {
            if (Peek() != '"')
                throw Expected(what + " in a string");
            _textStart = Position;
            return ReadString(isKey: false);
        }

        internal DataException Rejected(string text, string what)
        {
            Position = _textStart;
            return new DataException($"{Quote.Text(text)} is not {what}");
        }

        internal string StringAt(int position)
        {
            var resume = Position;
            Position = position;
            var text = Peek() == '"' ? ReadKey() : throw Expected("a string");
            Position = resume;
            return text;
        }

        /// <summary>Decodes the string at hand, without moving.</summary>
        internal byte[] PeekBase64()
        {
            var text = ReadText("base64");
            Position = _textStart;
            try
            {
                return Convert.FromBase64String(text);
            }
            catch (FormatException)
            {
                throw Rejected(text, "an array or base64");
            }
        }

        private string ReadString(bool isKey)
        {
            var start = _cursor + 1;
            var at = PlainEnd(start);
            if (*at != '"')
                return ReadEscaped(start);
            var length = (int)(at - start);
            var text = isKey && length is > 0 and <= StringCache.LongestKey ? Strings.Get(start, length)
                : Utf8Strings.Decode(start, length);
            _cursor = at + 1;
            return text;
        }

        private void SkipString()
        {
            var at = PlainEnd(_cursor + 1);
            while (*at != '"')
                at = PlainEnd(Unescape(at, out _));
            _cursor = at + 1;
        }

        private string ReadEscaped(byte* at)
        {
            var text = new StringBuilder();
            while (true)
            {
                var end = PlainEnd(at);
                text.Append(Utf8Strings.Decode(at, (int)(end - at)));
                if (*end == '"')
                {
                    _cursor = end + 1;
                    return text.ToString();
                }

                at = Unescape(end, out var c);
                text.Append(c);
            }
        }

        private static byte* PlainEnd(byte* at)
        {
            for (int c; (c = *at) != '"' && c != '\\' && c >= ' ';)
                at++;
            return at;
        }

        /// <summary>Reads the escape at <paramref name="at"/>, or explains why a string cannot go on there.</summary>
        private byte* Unescape(byte* at, out char c)
        {
            var brief = *at == '\\' ? "\"\\/bfnrt".IndexOf((char)at[1], StringComparison.Ordinal) : -1;
            c = brief < 0 ? '\0' : "\"\\/\b\f\n\r\t"[brief];
            if (brief >= 0)
                return at + 2;

            var digits = 0;
            for (; *at == '\\' && at[1] == 'u' && digits < 4 && Uri.IsHexDigit((char)at[2 + digits]); digits++)
                c = (char)((c << 4) | Uri.FromHex((char)at[2 + digits]));
            if (digits == 4)
                return at + 6;
            _cursor = at;
            throw new DataException(
                at == _end ? "The text ends inside a string"
                : *at == '\\' ? @"A string has an invalid escape. Write a backslash as \\"
                : @"A string has a line break or another control character. Close it, or write the character as an escape such as \n");
        }
    }
}
