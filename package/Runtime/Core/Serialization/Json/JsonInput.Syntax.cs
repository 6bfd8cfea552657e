using System.Runtime.CompilerServices;
using Tenon.Serialization;

namespace Tenon.CompilerServices
{
    public sealed unsafe partial class JsonInput
    {
        /// <summary>The starts of the objects and arrays that skipping is inside.</summary>
        private readonly int[] _inside = new int[Limits.SkippedNesting];

        internal bool IsAtString() => Peek() == '"';

        internal bool IsAtArray() => Peek() == '[';

        /// <summary>Whether the value is a string that does not hold a number.</summary>
        internal bool IsAtWord() => IsAtString() && _cursor[1] is not ((>= (byte)'0' and <= (byte)'9') or (byte)'-');

        internal bool TryReadNull() => Peek() == 'n' && TryRead("null");

        /// <summary>Returns the first argument for <see cref="NextItem"/>.</summary>
        internal bool BeginArray(Formatter forType)
        {
            if (Peek() != '[')
                throw Expected("an array for " + forType.DisplayName);
            _cursor++;
            return true;
        }

        internal bool NextItem(ref bool first) => Next((byte)']', ref first);

        internal void ReadColon()
        {
            if (Peek() != ':')
                throw Expected("':'");
            _cursor++;
        }

        /// <summary>Counts the items of the array at hand, without moving.</summary>
        internal int CountItems()
        {
            if (Peek() != '[')
                throw Expected("an array");
            var (start, count, first) = (Position, 0, true);
            for (_cursor++; NextItem(ref first); count++)
                Skip(null);
            Position = start;
            return count;
        }

        internal override void Skip(WireType? wire) => SkipValue(index: false);

        internal DataException Expected(string what)
        {
            var next = Peek();
            var word = 1;
            while (word < 24 && (uint)((_cursor[word - 1] | 0x20) - 'a') < 26 && (uint)((_cursor[word] | 0x20) - 'a') < 26)
                word++;
            var found = _cursor == _end ? "the end of the text" : (char)next switch
            {
                '{' => "an object",
                '[' => "an array",
                '"' => "a string",
                '-' or (>= '0' and <= '9') => "a number",
                > '\x7F' => "a character that is not ASCII",
                _ => Quote.Text(Utf8Strings.Decode(_cursor, word)),
            };
            return new DataException($"Expected {what}, but found {found}");
        }

        /// <summary>Moves past white space and comments, and returns the next byte, which is 0 at the end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private byte Peek() => *_cursor is > (byte)' ' and not (byte)'/' and var next ? next : PeekPastSpace();

        private byte PeekPastSpace()
        {
            while (true)
            {
                var at = _cursor;
                while (*at is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
                    at++;
                _cursor = at;
                if (*at != '/' || at[1] is not ((byte)'/' or (byte)'*'))
                    return *at;
                var isBlock = at[1] == '*';
                at += 2;
                while (at < _end && !(isBlock ? *at == '*' && at[1] == '/' : *at is (byte)'\n' or (byte)'\r'))
                    at++;
                if (isBlock && at == _end)
                    throw new DataException("A comment is not closed");
                _cursor = isBlock ? at + 2 : at;
            }
        }

        /// <summary>Call at an opening brace. Returns the first argument for <see cref="NextOfObject"/>.</summary>
        private bool BeginObject()
        {
            _cursor++;
            return true;
        }

        /// <summary>Moves to the next member's name, or past the closing brace.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool NextOfObject(ref bool first)
        {
            if (!Next((byte)'}', ref first))
                return false;
            return *_cursor == '"' ? true : throw Expected("a name in double quotes");
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool Next(byte close, ref bool first)
        {
            var next = Peek();
            if (!first && next != close)
            {
                if (next != ',')
                    throw Expected(close == '}' ? "',' or '}'" : "',' or ']'");
                _cursor++;
                next = Peek();
            }

            first = false;
            if (next != close)
                return true;
            _cursor++;
            return false;
        }

        private bool TryRead(string word)
        {
            for (var i = 0; i < word.Length; i++)
            {
                if (_cursor[i] != word[i])
                    return false;
            }

            _cursor += word.Length;
            return true;
        }

        /// <summary>Whether the input goes on with <paramref name="bytes"/>, less that many of them at each end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool IsAt(byte[] bytes, int margin)
        {
            var at = _cursor - margin;
            for (var i = margin; i < bytes.Length - margin; i++)
            {
                if (at[i] != bytes[i])
                    return false;
            }

            return true;
        }

        private void SkipName()
        {
            SkipString();
            ReadColon();
        }

        private void SkipRestOfObject()
        {
            for (var first = false; NextOfObject(ref first); Skip(null))
                SkipName();
        }

        /// <summary>Checks a value's syntax and moves past it. With <paramref name="index"/>, notes where each "$id" is.</summary>
        private void SkipValue(bool index)
        {
            var depth = 0;
            do
            {
                var first = Peek() is (byte)'{' or (byte)'[';
                if (first && depth == _inside.Length)
                    throw new DataException($"Values are nested more than {Limits.SkippedNesting} deep");
                if (first)
                    _inside[depth++] = (int)(_cursor++ - _start);
                else
                    SkipScalar();
                while (depth > 0 && !MoveInside(_inside[depth - 1], ref first, index))
                    depth--;
            }
            while (depth > 0);
        }

        private bool MoveInside(int container, ref bool first, bool index)
        {
            if (_start[container] == '[')
                return NextItem(ref first);
            if (!NextOfObject(ref first))
                return false;
            var key = index ? ReadReservedName() : JsonKey.None;
            if (key == JsonKey.None)
                SkipName();
            else if (key == JsonKey.Id)
                Register(IdAt(Position), container, null);
            return true;
        }

        private void SkipScalar()
        {
            JsonNumber number = default;
            if (*_cursor == '"')
                SkipString();
            else if (number.TryScan(_cursor))
                _cursor = number.End;
            else if (!TryRead("true") && !TryRead("false") && !TryRead("null"))
                throw NotAScalar("a value");
        }

        private DataException NotAScalar(string expected) =>
            (char)*_cursor is '-' or (>= '0' and <= '9') ? new DataException("A number is malformed") : Expected(expected);
    }
}
