using System;
using System.Collections.Generic;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>Reads a <c>.shader</c> file as far as the end of its properties. Keywords may be in any letter case.</summary>
    internal sealed class ShaderLabReader
    {
        private readonly Utf8Text _text;
        private int _start;
        private int _at;

        public ShaderLabReader(Utf8Text text)
        {
            _text = text;
            _at = text.Start;
        }

        private ReadOnlySpan<byte> Rest => _text.Bytes.AsSpan(_at, _text.Length - _at);

        /// <exception cref="TextFormatException">The text is no shader.</exception>
        public ShaderInfo Read()
        {
            if (!Is(Next(), "Shader") || Next() is not { Length: > 1 } name || name[0] != '"')
                throw Error("A shader starts with: Shader \"name\".");
            var properties = new List<(string, ShaderPropertyType)>();
            var depth = 0;
            for (var token = Next(); token.Length > 0; token = Next())
            {
                depth += token == "{" ? 1 : token == "}" ? -1 : 0;
                if (depth == 1 && Is(token, "Properties"))
                {
                    ReadProperties(properties);
                    break;
                }

                SkipProgram(token);
            }

            return new ShaderInfo(name.Trim('"'), properties);
        }

        private static bool Is(string token, string keyword) => token.Equals(keyword, StringComparison.OrdinalIgnoreCase);

        private static bool IsWordPart(byte unit) => unit >= 0x80 || unit == '_' || char.IsLetterOrDigit((char)unit);

        // [Attribute(...)] _Name ("Label", Type) = default, where a texture's default is "name" { options }.
        private void ReadProperties(List<(string, ShaderPropertyType)> properties)
        {
            if (Next() != "{")
                throw Error("A '{' is expected after Properties.");
            var (depth, previous) = (1, "");
            while (depth > 0)
            {
                var token = Next();
                if (token.Length == 0)
                    throw Error("The Properties block is not closed.");
                depth += token == "{" ? 1 : token == "}" ? -1 : 0;
                if (token == "[")
                    SkipAttribute();
                else if (token == "(" && depth == 1 && previous != "=")
                    properties.Add((previous, ReadType(previous)));
                previous = token;
            }
        }

        private ShaderPropertyType ReadType(string property)
        {
            if (property.Length == 0 || !IsWordPart((byte)Math.Min(property[0], (char)0x80)) || !Next().StartsWith('"') || Next() != ",")
                throw Error("A property is written: _Name (\"Label\", Type).");
            var word = Next();
            var type = word.ToUpperInvariant() switch
            {
                "FLOAT" or "RANGE" => ShaderPropertyType.Float,
                "INT" => ShaderPropertyType.Int,
                "INTEGER" => ShaderPropertyType.Integer,
                "COLOR" => ShaderPropertyType.Color,
                "VECTOR" => ShaderPropertyType.Vector4,
                "2D" or "3D" or "2DARRAY" or "CUBE" or "CUBEARRAY" or "RECT" or "ANY" => ShaderPropertyType.Texture,
                _ => throw Error($"'{word}' is no type of a shader property."),
            };
            for (var open = 1; open > 0;)
                open += Next() switch { "(" => 1, ")" => -1, "" or "}" => throw Error("A ')' is expected."), _ => 0 };
            return type;
        }

        // An attribute's argument is free text, which may have apostrophes, slashes and brackets.
        private void SkipAttribute()
        {
            var (start, open) = (_start, 0);
            for (; _at < _text.Length && (open > 0 || _text.Bytes[_at] != ']'); _at++)
                open = _text.Bytes[_at] switch { (byte)'(' => open + 1, (byte)')' => open - 1, _ => open };
            if (_at++ >= _text.Length)
                throw _text.ErrorAt(start, "The attribute is not closed.");
        }

        // Program text is HLSL, whose braces need not match under #if.
        private void SkipProgram(string token)
        {
            foreach (var language in new[] { "CG", "HLSL", "GLSL" })
            {
                if (!Is(token, language + "INCLUDE") && !Is(token, language + "PROGRAM"))
                    continue;
                while (token.Length > 0 && !Is(token, "END" + language))
                    token = Next();
            }
        }

        /// <summary>The next word, string with its quotes, or other character; empty at the end.</summary>
        private string Next()
        {
            SkipSpace();
            _start = _at;
            if (_at >= _text.Length)
                return "";
            var first = _text.Bytes[_at++];
            if (first == '"')
                SkipPast(Rest.IndexOfAny((byte)'"', (byte)'\n'), 1);
            while (IsWordPart(first) && _at < _text.Length && IsWordPart(_text.Bytes[_at]))
                _at++;
            return Utf8Text.Decode(_text.Bytes.AsSpan(_start, _at - _start));
        }

        private void SkipSpace()
        {
            while (_at < _text.Length)
            {
                if (Rest.StartsWith("//"))
                    _at = _text.LineEnd(_at);
                else if (Rest.StartsWith("/*"))
                    SkipPast(Rest.Slice(2).IndexOf(new[] { (byte)'*', (byte)'/' }), 4);
                else if (Rest[0] <= ' ')
                    _at++;
                else if (Rest.Length > 1 && Rest[0] == 0xC2 && Rest[1] == 0xA0)
                    _at += 2; // A no-break space, as code that is copied from a web page has them.
                else
                    return;
            }
        }

        private void SkipPast(int found, int length) => _at = found < 0 ? _text.Length : _at + found + length;

        private TextFormatException Error(string reason) => _text.ErrorAt(_start, reason);
    }
}
