using System;
using System.Collections.Generic;
using System.IO;
using System.Text;

namespace Tenon.Model.Text
{
    /// <summary>A file's text as UTF-8 with line feeds, however it was saved, and the way back to the saved form.</summary>
    internal sealed class Utf8Text
    {
        private static readonly Encoding StrictUtf8 = new UTF8Encoding(false, true);

        private readonly Encoding? _savedAs;
        private readonly bool _savedWithCarriageReturns;
        private int[]? _lineStarts;

        private Utf8Text(byte[] bytes, int length, Encoding? savedAs, bool savedWithCarriageReturns)
        {
            Bytes = bytes;
            Length = length;
            Start = length >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF ? 3 : 0;
            _savedAs = savedAs;
            _savedWithCarriageReturns = savedWithCarriageReturns;
        }

        /// <summary>The buffer, which may be longer than <see cref="Length"/>.</summary>
        public byte[] Bytes { get; }

        /// <summary>The offset of the first character, after a byte-order mark.</summary>
        public int Start { get; }

        public int Length { get; }

        public ReadOnlySpan<byte> Content => new ReadOnlySpan<byte>(Bytes, Start, Length - Start);

        /// <summary>The line break that the file uses.</summary>
        public string NewLine => Content.IndexOf((byte)'\n') is var end and > 0 && Content[end - 1] == '\r' ? "\r\n" : "\n";

        public static Utf8Text Read(string path) => From(File.ReadAllBytes(path));

        public static Utf8Text From(string text) => From(Encoding.UTF8.GetBytes(text));

        public static Utf8Text From(byte[] bytes) => From(bytes, bytes.Length);

        public static Utf8Text From(byte[] bytes, int length)
        {
            var wide = WideEncodingOf(bytes.AsSpan(0, length));
            if (wide != null)
            {
                try
                {
                    bytes = Encoding.UTF8.GetBytes(wide.GetString(bytes, 0, length));
                    length = bytes.Length;
                }
                catch (DecoderFallbackException)
                {
                    wide = null;
                }
            }

            var span = bytes.AsSpan(0, length);
            var carriageReturns = span.IndexOf((byte)'\n') < 0 && span.IndexOf((byte)'\r') >= 0;
            if (carriageReturns)
                bytes = Replace(span.ToArray(), '\r', '\n');
            return new Utf8Text(bytes, length, wide, carriageReturns);
        }

        /// <summary>Decodes UTF-8, or Latin-1 where the bytes are not UTF-8, so that text in a legacy code page stays readable.</summary>
        public static string Decode(ReadOnlySpan<byte> bytes)
        {
            try
            {
                return StrictUtf8.GetString(bytes);
            }
            catch (DecoderFallbackException)
            {
                var characters = new char[bytes.Length];
                for (var i = 0; i < bytes.Length; i++)
                    characters[i] = (char)bytes[i];
                return new string(characters);
            }
        }

        /// <summary>Turns an edited copy of <see cref="Bytes"/> into the encoding and line breaks that the file was saved with.</summary>
        public byte[] ToSavedForm(byte[] edited)
        {
            if (_savedWithCarriageReturns)
                edited = Replace(edited, '\n', '\r');
            return _savedAs == null ? edited : _savedAs.GetBytes(Encoding.UTF8.GetString(edited));
        }

        /// <summary>The line of a byte offset, from 1.</summary>
        public int LineAt(int offset)
        {
            var index = Array.BinarySearch(_lineStarts ??= FindLineStarts(), offset);
            return index >= 0 ? index + 1 : ~index;
        }

        /// <summary>The offset at which a line starts, counting lines from 1.</summary>
        public int StartOfLine(int line) => Math.Max(Start, (_lineStarts ??= FindLineStarts())[line - 1]);

        /// <summary>The offset at which the line around <paramref name="offset"/> starts.</summary>
        public int LineStart(int offset) => Math.Max(Start, Bytes.AsSpan(0, offset).LastIndexOf((byte)'\n') + 1);

        /// <summary>The offset of the line break at or after <paramref name="offset"/>, or the end of the text.</summary>
        public int LineEnd(int offset)
        {
            var found = Bytes.AsSpan(offset, Length - offset).IndexOf((byte)'\n');
            var end = found < 0 ? Length : offset + found;
            return end > offset && Bytes[end - 1] == '\r' ? end - 1 : end;
        }

        /// <summary>The column of a byte offset, in characters from 1.</summary>
        public int ColumnAt(int offset)
        {
            var start = Math.Min(LineStart(offset), offset);
            return Encoding.UTF8.GetCharCount(Bytes, start, offset - start) + 1;
        }

        public TextFormatException ErrorAt(int offset, string reason)
        {
            offset = Math.Min(offset, Length);
            return new TextFormatException(reason, LineAt(offset), ColumnAt(offset));
        }

        public override string ToString() => Decode(Content);

        private int[] FindLineStarts()
        {
            var starts = new List<int>(Length / 32) { 0 };
            for (int at = 0, found; (found = Bytes.AsSpan(at, Length - at).IndexOf((byte)'\n')) >= 0;)
                starts.Add(at += found + 1);
            return starts.ToArray();
        }

        private static Encoding? WideEncodingOf(ReadOnlySpan<byte> b)
        {
            if (b.Length < 4)
                return null;
            if (b[0] == 0xFF && b[1] == 0xFE)
                return b[2] == 0 && b[3] == 0 ? new UTF32Encoding(false, false, true) : (Encoding)new UnicodeEncoding(false, false, true);
            if (b[0] == 0xFE && b[1] == 0xFF)
                return new UnicodeEncoding(true, false, true);
            if (b[0] == 0 && b[1] == 0 && b[2] == 0xFE && b[3] == 0xFF)
                return new UTF32Encoding(true, false, true);

            // Without a byte-order mark, UTF-16 shows as ASCII characters between zeros.
            if (IsAscii(b[0]) && b[1] == 0 && IsAscii(b[2]) && b[3] == 0)
                return new UnicodeEncoding(false, false, true);
            if (b[0] == 0 && IsAscii(b[1]) && b[2] == 0 && IsAscii(b[3]))
                return new UnicodeEncoding(true, false, true);
            return null;
        }

        private static bool IsAscii(byte value) => value is >= 0x20 and < 0x7F or (byte)'\n' or (byte)'\r' or (byte)'\t';

        private static byte[] Replace(byte[] bytes, char from, char to)
        {
            for (var i = 0; i < bytes.Length; i++)
            {
                if (bytes[i] == from)
                    bytes[i] = (byte)to;
            }

            return bytes;
        }
    }
}
