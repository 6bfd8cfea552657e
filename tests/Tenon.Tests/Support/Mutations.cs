using System.Text;
using CsCheck;

namespace Tenon.Tests.Support;

internal static class Mutations
{
    private static readonly Gen<byte[]> Insertions = Gen.Frequency(
        (1, Gen.Byte.Array[0, 3]),
        (4, Gen.OneOf(
            "", "\n", "\r", " ", "\t", "- ", ": ", "{", "}", "[", "]", ",", "'", "\"", "\\",
            "\\u", "\"\\uD800\"", "---", "0", "-1", "99999999999999999999",
            "{fileID: 0}", "[]", "\n--- !u!114 &1\n", " stripped", "\n<<<<<<< a\n", ".", "`1[[", "<", "(", "\n#if A\n")
                .Select(Encoding.UTF8.GetBytes)));

    /// <summary>The bytes with a few parts replaced, and sometimes cut short.</summary>
    public static Gen<byte[]> Of(byte[] original) =>
        Gen.Select(Gen.Int[0, original.Length], Gen.OneOf(0, 0, 1, 1, 4, 30, 300, 100_000), Insertions).Array[1, 3]
        .Select(changes => changes.Aggregate(original, (bytes, change) =>
            [.. bytes.Take(change.Item1), .. change.Item3, .. bytes.Skip(change.Item1 + change.Item2)]));
}
