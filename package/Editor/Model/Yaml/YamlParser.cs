using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// Reads Unity's dialect of YAML into tokens. It records positions and makes no strings. This part reads documents and the
    /// structure that indentation gives.
    /// </summary>
    internal sealed partial class YamlParser
    {
        public const int MaxDepth = 200;

        /// <summary>The indentation of a document header and of the end of the text, which end every block.</summary>
        private const int EndOfDocument = -1;

        private readonly Utf8Text _text;
        private readonly byte[] _bytes;
        private readonly int _length;
        private YamlToken[] _tokens;
        private int _count;

        // The reading position, and the indentation and start of the line that it is in.
        private int _at;
        private int _indent;
        private int _lineStart;

        public YamlParser(Utf8Text text, YamlToken[] tokens)
        {
            _text = text;
            _bytes = text.Bytes;
            _length = text.Length;
            _tokens = tokens;
        }

        public YamlToken[] Tokens => _tokens;

        public List<YamlHeader> ReadDocuments()
        {
            var headers = new List<YamlHeader>();
            MoveToContent(_text.Start);
            while (_indent == 0 && _bytes[_at] == '%')
                MoveToContent(NextLine(_at));

            while (_at < _length)
            {
                var header = _indent == EndOfDocument ? ReadHeader() : new YamlHeader(_at, 0, 0, false, _count);
                if (_indent == EndOfDocument)
                    throw _text.ErrorAt(header.Offset, "This object has a header and no content.");
                ReadBlockMapping(Add(_at), _indent, 0);
                if (_indent != EndOfDocument)
                    throw Error("This line is indented less than the first line of its object.");
                headers.Add(header);
            }

            return headers;
        }

        // --- !u!<class> &<id> [stripped]
        private YamlHeader ReadHeader()
        {
            var start = _at;
            var line = Slice(start + 3, TrimEnd(start + 3, _text.LineEnd(start)));
            long classId = 0, fileId = 0;
            if (!line.IsEmpty)
            {
                var valid = TakeNumber(ref line, " !u!", out classId) && classId is >= int.MinValue and <= int.MaxValue
                    && TakeNumber(ref line, " &", out fileId) && (line.IsEmpty || line.Is(" stripped"));
                if (!valid)
                    throw Error("An object's header must read '--- !u!<class> &<id>', with an id of at most 64 bits.");
            }

            var header = new YamlHeader(start, (int)classId, fileId, !line.IsEmpty, _count);
            MoveToContent(NextLine(start));
            return header;
        }

        private static bool TakeNumber(ref ReadOnlySpan<byte> line, string prefix, out long value)
        {
            value = 0;
            if (!line.StartsWith(prefix) || !System.Buffers.Text.Utf8Parser.TryParse(line.Slice(prefix.Length), out value, out var used))
                return false;
            line = line.Slice(prefix.Length + used);
            return true;
        }

        private void ReadBlockMapping(int index, int indent, int depth)
        {
            CheckDepth(depth);
            var start = _at;
            int child;
            do
            {
                var colon = FindKeyEnd(_at, out var needsDecoding);
                if (colon < 0)
                    throw Error(_bytes[_at] == '\t' ? "A tab indents this line; YAML needs spaces." : "'key: value' is expected here.");
                child = Add(_at);
                SetKey(child, colon, needsDecoding);
                ReadEntryValue(child, colon + 1, indent, depth, inSequence: false);
            }
            while (_indent == indent);

            if (_indent > indent)
                throw Error("This line's indentation matches no line above it.");
            Close(index, YamlStyle.BlockMapping, start, _tokens[child].End);
        }

        private void ReadBlockSequence(int index, int indent, int depth)
        {
            CheckDepth(depth);
            var start = _at;
            int child;
            do
            {
                child = Add(_at);
                ReadEntryValue(child, _at + 1, indent, depth, inSequence: true);
            }
            while (_indent == indent && AtDash());

            if (_indent > indent)
                throw Error("This line's indentation matches no line above it.");
            Close(index, YamlStyle.BlockSequence, start, _tokens[child].End);
        }

        // Reads what follows a key's colon or an item's dash, and moves to the next line with content.
        private void ReadEntryValue(int index, int afterMark, int indent, int depth, bool inSequence)
        {
            var at = SkipSpaces(afterMark);
            if (!IsLineEndOrComment(at))
            {
                _at = at;
                if (!inSequence || !TryReadBlock(index, at - _lineStart, depth))
                    ReadInlineValue(index, indent, depth);
                return;
            }

            MoveToContent(NextLine(at));
            if (_indent > indent)
            {
                if (!TryReadBlock(index, _indent, depth))
                    ReadInlineValue(index, indent, depth);
            }
            else if (_indent == indent && !inSequence && AtDash())
            {
                ReadBlockSequence(index, indent, depth + 1);
            }
            else
            {
                var empty = Math.Min(at, afterMark + 1);
                Close(index, YamlStyle.Plain, empty, empty);
            }
        }

        private bool TryReadBlock(int index, int indent, int depth)
        {
            if (AtDash())
                ReadBlockSequence(index, indent, depth + 1);
            else if (_bytes[_at] is not ((byte)'{' or (byte)'[') && FindKeyEnd(_at, out _) >= 0)
                ReadBlockMapping(index, indent, depth + 1);
            else
                return false;
            return true;
        }

        // The offset of the colon that ends the key at start, or -1 where the line holds no key.
        private int FindKeyEnd(int start, out bool needsDecoding)
        {
            var bytes = Slice(0, _length);
            if (bytes[start] is (byte)'\'' or (byte)'"')
            {
                needsDecoding = true;
                var end = SkipSpaces(SkipQuoted(start));
                return end < _length && bytes[end] == ':' && IsBlank(end + 1) ? end : -1;
            }

            var seen = 0;
            needsDecoding = false;
            if (bytes[start] < ' ' || (bytes[start] == '-' && IsBlank(start + 1)))
                return -1;
            for (var at = start; (uint)at < (uint)bytes.Length; at++)
            {
                var character = bytes[at];
                seen |= character;
                if (character > ':')
                    continue;
                if (character == '\n')
                    break;
                if (character == ':' && IsBlank(at + 1))
                {
                    needsDecoding = seen >= 0x80;
                    return at;
                }
            }

            return -1;
        }

        // Moves to the first character of the next line that is neither blank nor a comment.
        private void MoveToContent(int lineStart)
        {
            var bytes = Slice(0, _length);
            while (true)
            {
                var at = lineStart;
                while ((uint)at < (uint)bytes.Length && bytes[at] == ' ')
                    at++;
                if ((uint)at >= (uint)bytes.Length)
                {
                    (_at, _indent) = (_length, EndOfDocument);
                    return;
                }

                if (bytes[at] > '#' || !IsLineEndOrComment(SkipSpaces(at)))
                {
                    (_at, _lineStart) = (at, lineStart);
                    _indent = at == lineStart && IsHeader(at) ? EndOfDocument : at - lineStart;
                    return;
                }

                lineStart = NextLine(at);
            }
        }

        private bool IsHeader(int at) => Slice(at, _length).StartsWith("---") && IsBlank(at + 3);

        private bool AtDash() => _bytes[_at] == '-' && IsBlank(_at + 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool IsBlank(int at) => at >= _length || IsSpace(_bytes[at]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool IsSpace(byte character) => character is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool IsLineEndOrComment(int at) => at >= _length || _bytes[at] is (byte)'\n' or (byte)'\r' or (byte)'#';

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int SkipSpaces(int at)
        {
            while (at < _length && _bytes[at] is (byte)' ' or (byte)'\t')
                at++;
            return at;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int TrimEnd(int start, int end)
        {
            while (end > start && IsSpace(_bytes[end - 1]))
                end--;
            return end;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int NextLine(int at)
        {
            if (at < _length && _bytes[at] == '\n')
                return at + 1;
            var found = Slice(at, _length).IndexOf((byte)'\n');
            return found < 0 ? _length : at + found + 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ReadOnlySpan<byte> Slice(int start, int end) => new ReadOnlySpan<byte>(_bytes, start, end - start);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Add(int entryStart)
        {
            if (_count == _tokens.Length)
                Array.Resize(ref _tokens, Math.Max(64, _count + _count / 2));
            _tokens[_count] = new YamlToken { EntryStart = entryStart };
            return _count++;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void SetKey(int index, int colon, bool needsDecoding)
        {
            ref var token = ref _tokens[index];
            var length = TrimEnd(token.EntryStart, colon) - token.EntryStart;
            if (length > ushort.MaxValue)
                throw Error("This key is longer than 65,535 bytes.");
            token.KeyLength = (ushort)length;
            token.KeyNeedsDecoding = needsDecoding;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Close(int index, YamlStyle style, int start, int end)
        {
            ref var token = ref _tokens[index];
            token.Style = style;
            token.Start = start;
            token.End = end;
            token.Next = _count;
        }

        private void CheckDepth(int depth)
        {
            if (depth > MaxDepth)
                throw Error($"Values are nested more than {MaxDepth} deep.");
        }

        private TextFormatException Error(string reason) => _text.ErrorAt(_at, reason);
    }
}
