using System;
using System.Runtime.InteropServices;

namespace Tenon.Serialization
{
    internal static class Spans
    {
        /// <summary>Stands in for the indexer of a read-only span, which Mono 6.8 cannot bind to from a netstandard2.1 assembly.</summary>
        public static byte At(this ReadOnlySpan<byte> bytes, int index) => MemoryMarshal.GetReference(bytes.Slice(index, 1));
    }
}
