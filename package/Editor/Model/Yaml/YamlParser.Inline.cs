using System;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    // This part reads the values that start on their key's line: scalars, {mappings} and [sequences]. All of them may wrap.
    internal sealed partial class YamlParser
    {
        private void ReadInlineValue(int index, int parentIndent, int depth)
        {
            var first = _bytes[_at];
            if (first is not ((byte)'{' or (byte)'[' or (byte)'\'' or (byte)'"'))
            {
                ReadPlain(index, parentIndent);
                return;
            }

            var at = SkipSpaces(ReadFlowValue(index, _at, depth));
            if (!IsLineEndOrComment(at))
                throw _text.ErrorAt(at, "There is more text after the end of this value.");
            MoveToContent(NextLine(at));
        }

        private void ReadPlain(int index, int parentIndent)
        {
            var start = _at;
            var end = ReadPlainLine();
            var style = YamlStyle.Plain;
            while (_indent > parentIndent)
            {
                if (_bytes[start] is (byte)'|' or (byte)'>' && end - start <= 3)
                    throw _text.ErrorAt(start, "Unity's files have no '|' or '>' blocks; put the text in quotes.");
                if (_bytes[_at] is not ((byte)'\'' or (byte)'"') && FindKeyEnd(_at, out _) >= 0)
                    throw Error("This key is indented under a key that already has a value.");
                end = ReadPlainLine();
                style = YamlStyle.Wrapped;
            }

            Close(index, style, start, end);
        }

        // Returns where the line's text ends, and moves to the next line with content. A '#' is text here: Unity has
        // written names such as "Material #25" without quotes.
        private int ReadPlainLine()
        {
            int start = _at, next = NextLine(start);
            MoveToContent(next);
            return TrimEnd(start, next);
        }

        // Returns the offset after the value.
        private int ReadFlowValue(int index, int start, int depth)
        {
            int end;
            YamlStyle style;
            switch (_bytes[start])
            {
                case (byte)'{':
                    (style, end) = (YamlStyle.FlowMapping, ReadFlowEntries(start, (byte)'}', depth + 1));
                    break;
                case (byte)'[':
                    (style, end) = (YamlStyle.FlowSequence, ReadFlowEntries(start, (byte)']', depth + 1));
                    break;
                case (byte)'\'':
                    (style, end) = (YamlStyle.SingleQuoted, SkipQuoted(start));
                    break;
                case (byte)'"':
                    (style, end) = (YamlStyle.DoubleQuoted, SkipQuoted(start));
                    break;
                default:
                    end = SkipFlowPlain(start, out style);
                    break;
            }

            Close(index, style, start, end);
            return end;
        }

        private int ReadFlowEntries(int opening, byte close, int depth)
        {
            CheckDepth(depth);
            var at = SkipFlowSpace(opening + 1, opening);
            while (_bytes[at] != close)
            {
                var child = Add(at);
                if (close == '}')
                    at = SkipFlowSpace(ReadFlowKey(child, at), opening);
                at = SkipFlowSpace(ReadFlowValue(child, at, depth), opening);
                if (_bytes[at] == ',')
                    at = SkipFlowSpace(at + 1, opening);
                else if (_bytes[at] != close)
                    throw Unclosed(opening);
            }

            return at + 1;
        }

        // Returns the offset after the colon.
        private int ReadFlowKey(int index, int start)
        {
            var bytes = Slice(0, _length);
            var quoted = bytes[start] is (byte)'\'' or (byte)'"';
            var seen = 0;
            for (var at = quoted ? SkipQuoted(start) : start; (uint)at < (uint)bytes.Length; at++)
            {
                var character = bytes[at];
                if (character == ':')
                {
                    SetKey(index, at, quoted || seen >= 0x80);
                    return at + 1;
                }

                if (character is (byte)',' or (byte)'}' or (byte)'\n')
                    break;
                seen |= character;
            }

            throw _text.ErrorAt(start, "'key: value' is expected here.");
        }

        private int SkipFlowPlain(int start, out YamlStyle style)
        {
            var bytes = Slice(0, _length);
            int at = start, firstBreak = int.MaxValue;
            for (; (uint)at < (uint)bytes.Length; at++)
            {
                var character = bytes[at];
                if (character is (byte)',' or (byte)'}' or (byte)']' || (character == ':' && IsBlank(at + 1)))
                    break;
                if (character == '\n')
                {
                    if (IsHeader(at + 1))
                        break;
                    firstBreak = Math.Min(firstBreak, at);
                }
            }

            var end = TrimEnd(start, at);
            style = firstBreak < end ? YamlStyle.Wrapped : YamlStyle.Plain;
            return end;
        }

        private int SkipFlowSpace(int at, int opening)
        {
            while (at < _length && IsSpace(_bytes[at]))
                at++;
            return at < _length ? at : throw Unclosed(opening);
        }

        // Returns the offset after the closing quote, which may stand in any column.
        private int SkipQuoted(int opening)
        {
            var quote = _bytes[opening];
            var escape = quote == '"' ? (byte)'\\' : quote;
            for (var at = opening + 1; at < _length;)
            {
                var found = Slice(at, _length).IndexOfAny(quote, escape, (byte)'\n');
                if (found < 0)
                    break;
                at += found + 1;
                var character = _bytes[at - 1];
                if (character == '\n')
                {
                    if (IsHeader(at))
                        break;
                }
                else if (character == '\\' || (quote == '\'' && at < _length && _bytes[at] == '\''))
                {
                    at++;
                }
                else
                {
                    return at;
                }
            }

            throw _text.ErrorAt(opening, "This text has no closing quote.");
        }

        private TextFormatException Unclosed(int opening) =>
            _text.ErrorAt(opening, $"This '{(char)_bytes[opening]}' is not closed, or a comma is missing.");
    }
}
