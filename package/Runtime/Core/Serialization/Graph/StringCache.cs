using System;

namespace Tenon.Serialization
{
    /// <summary>Turns repeated short keys and names into one string, which saves both the allocation and the memory afterwards.</summary>
    internal sealed unsafe class StringCache
    {
        public const int LongestKey = 64;

        private readonly Entry[] _entries = new Entry[512];

        /// <summary>The text of 1 to <see cref="LongestKey"/> bytes of UTF-8.</summary>
        public string Get(byte* bytes, int length)
        {
            var hash = (uint)((bytes[0] << 24) | (bytes[length >> 1] << 16) | (bytes[length - 1] << 8) | length);
            ref var entry = ref _entries[(hash * 2654435761u) >> 23];
            if (entry.Bytes is { } known && known.Length == length)
            {
                var i = 0;
                while (i < known.Length && known[i] == bytes[i])
                    i++;
                if (i == length)
                    return entry.Text;
            }

            // Keys that never repeat should not pay for a copy each, so an entry is replaced only now and then.
            var text = Utf8Strings.Decode(bytes, length);
            if (entry.Bytes is null || (++entry.Misses & 15) == 0)
                (entry.Bytes, entry.Text) = (new ReadOnlySpan<byte>(bytes, length).ToArray(), text);
            return text;
        }

        private struct Entry
        {
            public byte[]? Bytes;
            public string Text;
            public int Misses;
        }
    }
}
