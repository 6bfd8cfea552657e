using System.Text;

namespace Tenon.Scripts.Source;

/// <summary>
/// A script that is not Unicode. Unity reads it in the code page of the machine that it runs on, which the file does not name, so
/// every usual one has to be allowed for.
/// </summary>
internal sealed class LegacyText
{
    // Western, simplified Chinese, Japanese, Korean, traditional Chinese, Cyrillic, central European, Turkish, Greek.
    private static readonly Encoding[] CodePages =
        [.. new[] { 1252, 936, 932, 949, 950, 1251, 1250, 1254, 1253 }.Select(
            page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)];

    private readonly byte[] _bytes;
    private readonly Encoding _chosen;

    /// <param name="bytes">The script.</param>
    /// <param name="compiles">Whether a reading has no syntax error. In the wrong code page, half a character may be a backslash.</param>
    public LegacyText(byte[] bytes, Func<string, bool> compiles)
    {
        _bytes = bytes;
        _chosen = CodePages.FirstOrDefault(page => compiles(page.GetString(bytes))) ?? CodePages[0];
    }

    public string Text => _chosen.GetString(_bytes);

    /// <summary>A part of <see cref="Text"/> as each code page has it; nothing for ASCII, which all have alike.</summary>
    public IEnumerable<string> Readings(string part) =>
        Ascii.IsValid(part) ? [] : CodePages.Select(page => page.GetString(_chosen.GetBytes(part))).Distinct();
}
