using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace Tenon.Workspace.Patches;

/// <summary>Git's patch format for a file that is not plain UTF-8.</summary>
internal static class BinaryPatch
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
    private const int BytesPerLine = 52;

    /// <summary>What follows the <c>diff --git</c> line.</summary>
    public static IEnumerable<string> Lines(byte[]? before, byte[]? after) =>
        [$"index {IdOf(before)}..{IdOf(after)}", "GIT binary patch", .. Literal(after ?? []), .. Literal(before ?? [])];

    [SuppressMessage("Security", "CA5350", Justification = "This is how git names a file's content.")]
    private static string IdOf(byte[]? bytes) => bytes == null ? new string('0', 40) : Convert.ToHexStringLower(
        SHA1.HashData([.. Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"blob {bytes.Length}\0")), .. bytes]));

    private static IEnumerable<string> Literal(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Fastest))
            stream.Write(bytes);
        return [string.Create(CultureInfo.InvariantCulture, $"literal {bytes.Length}"),
            .. packed.ToArray().Chunk(BytesPerLine).Select(Line), ""];
    }

    // A letter for the length, then five digits in base 85 for every four bytes.
    private static string Line(byte[] chunk)
    {
        var line = new StringBuilder().Append((char)(chunk.Length <= 26 ? 'A' + chunk.Length - 1 : 'a' + chunk.Length - 27));
        foreach (var group in chunk.Chunk(4))
        {
            var value = BinaryPrimitives.ReadUInt32BigEndian([.. group, 0, 0, 0]);
            for (var unit = 85u * 85 * 85 * 85; unit > 0; unit /= 85)
                line.Append(Digits[(int)(value / unit % 85)]);
        }

        return line.ToString();
    }
}
