using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Tenon.Model.Text
{
    /// <summary>A 64-bit hash that is the same in every run, for noticing change. It is no defence against forgery.</summary>
    internal readonly struct Fingerprint
    {
        private Fingerprint(ulong value) => Value = value;

        public ulong Value { get; }

        public static ulong Of(string? text) => default(Fingerprint).Add(text).Value;

        public static ulong Of(ReadOnlySpan<byte> bytes) => default(Fingerprint).Add(bytes).Value;

        public Fingerprint Add(ulong value)
        {
            var mixed = (Value ^ value) * 0x9E3779B97F4A7C15 + 0x2545F4914F6CDD1D;
            mixed = (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93;
            return new Fingerprint(mixed ^ (mixed >> 29));
        }

        public Fingerprint Add(string? text) => text == null ? Add(ulong.MaxValue) : Add(MemoryMarshal.AsBytes(text.AsSpan()));

        public Fingerprint Add(IEnumerable<string> texts)
        {
            var result = this;
            foreach (var text in texts)
                result = result.Add(text);
            return result.Add(0);
        }

        public Fingerprint Add(ReadOnlySpan<byte> bytes)
        {
            var result = Add((ulong)bytes.Length);
            foreach (var word in MemoryMarshal.Cast<byte, ulong>(bytes))
                result = result.Add(word);
            ulong tail = 0;
            foreach (var value in bytes.Slice(bytes.Length & ~7))
                tail = (tail << 8) | value;
            return result.Add(tail);
        }
    }
}
