using System;
using System.Collections.Generic;
using Tenon.Serialization;

namespace Tenon.CompilerServices
{
    // Only shared objects get an "$id", and which they are is known only at the end. Indentation is added then too.
    public sealed unsafe partial class JsonOutput
    {
        private const int LongestLabel = 32;

        private readonly Stack<int> _open = new();

        /// <summary>Copies the text to the end of the buffer with the labels put in, and then back to the start.</summary>
        private void InsertLabels()
        {
            var (length, copied) = (Position, 0);
            Reserve((int)Math.Min(length + ((long)_shared * LongestLabel), int.MaxValue));

            // Objects are numbered in the order that they start, and they nest, so one pass with a stack finds each end in turn.
            for (var id = 0; id < Ids.Count; id++)
            {
                ref var placed = ref _placed[id];
                if (placed.Label == 0 || placed.Start == 0)
                    continue;
                CloseWrappers(ref copied, placed.Start);
                CopyUpTo(ref copied, placed.Start);
                var start = Position;
                WriteName(JsonKeys.Id);
                Write(placed.Label);
                Buffer[start] = (byte)'{';
                if (placed.End != 0)
                {
                    WriteName(JsonKeys.Value);
                    _open.Push(placed.End);
                }
                else if (Buffer[++copied] != '}')
                {
                    WriteByte((byte)',');
                }
            }

            CloseWrappers(ref copied, length);
            CopyUpTo(ref copied, length);
            System.Buffer.BlockCopy(Buffer, length, Buffer, 0, Position - length);
            Position -= length;
        }

        private void CloseWrappers(ref int copied, int before)
        {
            while (_open.Count > 0 && _open.Peek() <= before)
            {
                CopyUpTo(ref copied, _open.Pop());
                WriteByte((byte)'}');
            }
        }

        private void CopyUpTo(ref int copied, int end)
        {
            System.Buffer.BlockCopy(Buffer, copied, Buffer, Position, end - copied);
            Position += end - copied;
            copied = end;
        }

        /// <summary>Appends the text again with line breaks and indentation, and returns where that starts.</summary>
        private int Indent(int start)
        {
            var (end, depth, inString) = (Position, 0, false);
            for (var i = start; i < end; i++)
            {
                var c = Buffer[i];
                if (!inString && c is (byte)'}' or (byte)']')
                    BreakLine(--depth);
                WriteByte(c);
                if (c == '"')
                    inString = !inString;
                else if (inString ? c == '\\' : c is (byte)'{' or (byte)'[' && Buffer[i + 1] is (byte)'}' or (byte)']')
                    WriteByte(Buffer[++i]);
                else if (!inString && c is (byte)'{' or (byte)'[' or (byte)',')
                    BreakLine(c == ',' ? depth : ++depth);
                else if (!inString && c == ':')
                    WriteByte((byte)' ');
            }

            WriteByte((byte)'\n');
            return end;
        }

        private void BreakLine(int depth)
        {
            WriteByte((byte)'\n');
            for (var i = 0; i < 2 * depth; i++)
                WriteByte((byte)' ');
        }
    }
}
