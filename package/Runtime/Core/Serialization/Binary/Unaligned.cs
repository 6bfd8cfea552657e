using System.Runtime.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>
    /// Eight bytes at any address. 32-bit ARM faults on an unaligned access wider than four, so there they go one by one.
    /// </summary>
    internal static unsafe class Unaligned
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Read64(byte* at) => sizeof(void*) == 8 ? *(ulong*)at : ReadBytes(at);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Write64(byte* at, ulong value)
        {
            if (sizeof(void*) == 8)
                *(ulong*)at = value;
            else
                WriteBytes(at, value);
        }

        private static ulong ReadBytes(byte* at)
        {
            ulong value = 0;
            for (var i = 7; i >= 0; i--)
                value = (value << 8) | at[i];
            return value;
        }

        private static void WriteBytes(byte* at, ulong value)
        {
            for (var i = 0; i < 8; i++, value >>= 8)
                at[i] = (byte)value;
        }
    }
}
