using System;

namespace Tenon.Model.Text
{
    /// <summary>What a file holds, whatever its extension promises.</summary>
    internal enum FileFormat : byte
    {
        Text,
        Json,
        Binary,
        LfsPointer,
        MergeConflict,
    }

    /// <summary>Tells the formats apart by their bytes.</summary>
    internal static class FileContent
    {
        /// <summary>How many bytes are enough to tell a binary file or a pointer.</summary>
        public const int HeadLength = 128;

        private static readonly byte[] OpeningMarker = { 60, 60, 60, 60, 60, 60, 60 };

        public static FileFormat FormatOf(Utf8Text text)
        {
            var content = text.Content;
            if (content.StartsWith("version https://git-lfs"))
                return FileFormat.LfsPointer;
            if (content.Slice(0, Math.Min(content.Length, HeadLength)).IndexOf((byte)0) >= 0)
                return FileFormat.Binary;
            if (FindConflict(text) >= 0)
                return FileFormat.MergeConflict;
            foreach (var character in content)
            {
                if (character > ' ')
                    return character == '{' ? FileFormat.Json : FileFormat.Text;
            }

            return FileFormat.Text;
        }

        /// <summary>The offset of the first line that opens a merge conflict, or -1.</summary>
        public static int FindConflict(Utf8Text text)
        {
            for (var at = text.Start; ;)
            {
                var found = text.Bytes.AsSpan(at, text.Length - at).IndexOf(OpeningMarker);
                if (found < 0)
                    return -1;
                at += found;
                if ((at == text.Start || text.Bytes[at - 1] == '\n') && IsMarkerLine(text, at))
                    return at;
                at += OpeningMarker.Length;
            }
        }

        /// <summary>Whether the line that starts at <paramref name="offset"/> is any of the four markers that a merge leaves.</summary>
        public static bool IsMarkerLine(Utf8Text text, int offset)
        {
            ReadOnlySpan<byte> line = text.Bytes.AsSpan(offset, text.LineEnd(offset) - offset);
            if (line.IsEmpty || line[0] is not ((byte)'<' or (byte)'=' or (byte)'>' or (byte)'|'))
                return false;

            // Git writes seven characters, and more when conflicts nest.
            var run = 1;
            while (run < line.Length && line[run] == line[0])
                run++;
            return run is >= 7 and <= 9 && (run == line.Length || line[run] == ' ');
        }
    }
}
