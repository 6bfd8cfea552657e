using System;
using System.Buffers.Binary;
using System.Text;

namespace Tenon.Model.Schema
{
    /// <summary>The <c>fileID</c> by which <c>m_Script</c> names a class.</summary>
    internal static class ScriptId
    {
        /// <summary>The id of the class in a <c>.cs</c> file.</summary>
        public const long OfSourceFile = 11500000;

        private static readonly int[] Shifts = { 3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15 };
        private static readonly int[] ThirdRoundOrder = { 0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15 };

        /// <summary>The id of a class in a DLL: the first word of the MD4 of its namespace and name.</summary>
        public static int OfCompiledClass(string fullName)
        {
            var dot = fullName.LastIndexOf('.');
            return FirstWordOfMd4(Encoding.UTF8.GetBytes("s\0\0\0" + (dot < 0 ? fullName : fullName.Remove(dot, 1))));
        }

        // RFC 1320. The class library has no MD4.
        private static int FirstWordOfMd4(byte[] message)
        {
            var padded = new byte[(message.Length + 72) / 64 * 64];
            message.CopyTo(padded, 0);
            padded[message.Length] = 0x80;
            BinaryPrimitives.WriteInt64LittleEndian(padded.AsSpan(padded.Length - 8), message.Length * 8L);

            uint a = 0x67452301, b = 0xEFCDAB89, c = 0x98BADCFE, d = 0x10325476;
            for (var block = 0; block < padded.Length; block += 64)
            {
                var (a0, b0, c0, d0) = (a, b, c, d);
                for (var step = 0; step < 48; step++)
                {
                    int round = step / 16, i = step % 16, shift = Shifts[round * 4 + i % 4];
                    var (mix, word) = round switch
                    {
                        0 => ((b & c) | (~b & d), i),
                        1 => (unchecked(((b & c) | (b & d) | (c & d)) + 0x5A827999), i % 4 * 4 + i / 4),
                        _ => (unchecked((b ^ c ^ d) + 0x6ED9EBA1), ThirdRoundOrder[i]),
                    };
                    var sum = unchecked(a + mix + BinaryPrimitives.ReadUInt32LittleEndian(padded.AsSpan(block + word * 4)));
                    (a, b, c, d) = (d, (sum << shift) | (sum >> (32 - shift)), b, c);
                }

                (a, b, c, d) = unchecked((a + a0, b + b0, c + c0, d + d0));
            }

            return unchecked((int)a);
        }
    }
}
