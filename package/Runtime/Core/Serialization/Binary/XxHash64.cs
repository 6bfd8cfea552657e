using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tenon.Serialization
{
    /// <summary>XXH64 with seed 0: a checksum that is fast on every runtime with no special instructions.</summary>
    internal static unsafe class XxHash64
    {
        private const ulong Prime1 = 0x9E3779B185EBCA87;
        private const ulong Prime2 = 0xC2B2AE3D27D4EB4F;
        private const ulong Prime3 = 0x165667B19E3779F9;
        private const ulong Prime4 = 0x85EBCA77C2B2AE63;
        private const ulong Prime5 = 0x27D4EB2F165667C5;

        public static ulong Of(ReadOnlySpan<byte> bytes)
        {
            fixed (byte* start = &MemoryMarshal.GetReference(bytes))
            {
                byte* at = start, end = start + bytes.Length;
                var hash = Prime5;
                if (bytes.Length >= 32)
                {
                    ulong a = unchecked(Prime1 + Prime2), b = Prime2, c = 0, d = unchecked(0 - Prime1);
                    for (; end - at >= 32; at += 32)
                    {
                        a = Round(a, Unaligned.Read64(at));
                        b = Round(b, Unaligned.Read64(at + 8));
                        c = Round(c, Unaligned.Read64(at + 16));
                        d = Round(d, Unaligned.Read64(at + 24));
                    }

                    hash = Merge(Merge(Merge(Merge(Rotate(a, 1) + Rotate(b, 7) + Rotate(c, 12) + Rotate(d, 18), a), b), c), d);
                }

                hash += (ulong)bytes.Length;
                for (; end - at >= 8; at += 8)
                    hash = (Rotate(hash ^ Round(0, Unaligned.Read64(at)), 27) * Prime1) + Prime4;
                for (; end - at >= 4; at += 4)
                    hash = (Rotate(hash ^ (*(uint*)at * Prime1), 23) * Prime2) + Prime3;
                for (; at < end; at++)
                    hash = Rotate(hash ^ (*at * Prime5), 11) * Prime1;
                hash = (hash ^ (hash >> 33)) * Prime2;
                hash = (hash ^ (hash >> 29)) * Prime3;
                return hash ^ (hash >> 32);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Rotate(ulong value, int bits) => (value << bits) | (value >> (64 - bits));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Round(ulong sum, ulong input) => Rotate(sum + (input * Prime2), 31) * Prime1;

        private static ulong Merge(ulong hash, ulong lane) => ((hash ^ Round(0, lane)) * Prime1) + Prime4;
    }
}
