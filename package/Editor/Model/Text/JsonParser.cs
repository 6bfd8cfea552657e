using System;
using System.Collections.Generic;
using System.Text;

namespace Tenon.Model.Text
{
    /// <summary>Builds <see cref="JsonValue"/> trees from JSON as people write it.</summary>
    internal sealed class JsonParser
    {
        public const int MaxDepth = 128;

        private readonly Utf8Text _text;
        private int _at;

        public JsonParser(Utf8Text text)
        {
            _text = text;
            _at = text.Start;
        }

        private int Current => _at < _text.Length ? _text.Bytes[_at] : -1;

        private ReadOnlySpan<byte> Rest => _text.Bytes.AsSpan(_at, _text.Length - _at);

        public JsonValue ReadDocument()
        {
            var value = ReadValue("", 0);
            if (Next() >= 0)
                throw Error("There is more text after the end of the document.");
            return value;
        }

        /// <summary>Reads documents that follow one another, as a shader graph has them.</summary>
        public List<JsonValue> ReadDocuments()
        {
            var values = new List<JsonValue>();
            while (values.Count == 0 || Next() >= 0)
                values.Add(ReadValue("", 0));
            return values;
        }

        private JsonValue ReadValue(string name, int depth)
        {
            var first = Next();
            var start = _at;
            if (first is '{' or '[')
                return new JsonValue(_text, start, first == '{' ? JsonKind.Object : JsonKind.Array, name, "", ReadChildren(depth + 1));
            if (first == '"')
                return new JsonValue(_text, start, JsonKind.String, name, ReadString(), Array.Empty<JsonValue>());

            while (Current is >= '0' and <= '9' or >= 'a' and <= 'z' or 'E' or '-' or '+' or '.')
                _at++;
            var word = Encoding.ASCII.GetString(_text.Bytes, start, _at - start);
            var kind = word switch
            {
                "null" => JsonKind.Null,
                "true" or "false" => JsonKind.Boolean,
                _ when IsNumber(word) => JsonKind.Number,
                _ => throw _text.ErrorAt(start, first < 0 ? "The text ends where a value is expected." : "A value is expected here."),
            };
            return new JsonValue(_text, start, kind, name, word, Array.Empty<JsonValue>());
        }

        private List<JsonValue> ReadChildren(int depth)
        {
            if (depth > MaxDepth)
                throw Error($"Values are nested more than {MaxDepth} deep.");
            var close = Current == '{' ? '}' : ']';
            _at++;
            var children = new List<JsonValue>();
            while (Next() != close)
            {
                children.Add(ReadValue(close == '}' ? ReadName() : "", depth));
                if (Next() == ',')
                    _at++;
                else if (Current != close)
                    throw Error($"',' or '{close}' is expected here.");
            }

            _at++;
            return children;
        }

        private string ReadName()
        {
            if (Current != '"')
                throw Error("A name in double quotes is expected here.");
            var name = ReadString();
            if (Next() != ':')
                throw Error("':' is expected here.");
            _at++;
            return name;
        }

        private string ReadString()
        {
            var opening = _at++;
            var result = new StringBuilder();
            while (true)
            {
                var run = Rest.IndexOfAny((byte)'"', (byte)'\\', (byte)'\n');
                if (run < 0 || Rest[run] == '\n')
                    throw _text.ErrorAt(opening, "This string has no closing quote.");
                result.Append(Utf8Text.Decode(Rest.Slice(0, run)));
                _at += run + 1;
                if (_text.Bytes[_at - 1] == '"')
                    return result.ToString();
                result.Append(ReadEscape());
            }
        }

        private char ReadEscape()
        {
            var simple = Current < 0 ? -1 : "\"\\/bfnrt".IndexOf((char)Current);
            if (simple < 0 && Current != 'u')
                throw Error("This is no JSON escape. Write a backslash as '\\\\', or use '/' in paths.");
            _at++;
            if (simple >= 0)
                return "\"\\/\b\f\n\r\t"[simple];
            var code = 0;
            for (var i = 0; i < 4; i++, _at++)
            {
                code = code * 16
                    + (Utf8Bytes.HexDigit(Current) is var digit and >= 0 ? digit : throw Error("'\\u' needs four hexadecimal digits."));
            }

            return (char)code;
        }

        // Skips space and comments, and returns the character after them.
        private int Next()
        {
            while (true)
            {
                if (Current is ' ' or '\t' or '\r' or '\n')
                {
                    _at++;
                }
                else if (Rest.StartsWith("//"))
                {
                    _at = _text.LineEnd(_at);
                }
                else if (Rest.StartsWith("/*"))
                {
                    var end = Rest.Slice(2).IndexOf(new[] { (byte)'*', (byte)'/' });
                    _at += end >= 0 ? end + 4 : throw Error("This comment has no end.");
                }
                else
                {
                    return Current;
                }
            }
        }

        private static bool IsNumber(string word)
        {
            var at = 0;
            bool Take(string any) => at < word.Length && any.Contains(word[at]) && ++at > 0;
            bool Digits()
            {
                var start = at;
                while (at < word.Length && word[at] is >= '0' and <= '9')
                    at++;
                return at > start;
            }

            Take("-");
            if (!(Take("0") || Digits()) || (Take(".") && !Digits()))
                return false;
            if (!Take("eE"))
                return at == word.Length;
            Take("+-");
            return Digits() && at == word.Length;
        }

        private TextFormatException Error(string reason) => _text.ErrorAt(_at, reason);
    }
}
