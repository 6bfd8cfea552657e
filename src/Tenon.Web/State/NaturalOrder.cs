namespace Tenon.Web.State;

/// <summary>Orders names as Unity's Project window does: in any letter case, and with "Wave 2" before "Wave 10".</summary>
internal static class NaturalOrder
{
    public static int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var (left, right) = char.IsAsciiDigit(a[0]) && char.IsAsciiDigit(b[0]) ? (Digits(a), Digits(b)) : (1, 1);
            ReadOnlySpan<char> x = left > 1 ? a[..left].TrimStart('0') : a[..1], y = right > 1 ? b[..right].TrimStart('0') : b[..1];
            if ((x.Length != y.Length ? x.Length - y.Length : x.CompareTo(y, StringComparison.OrdinalIgnoreCase)) is not 0 and var order)
                return order;
            a = a[left..];
            b = b[right..];
        }

        return a.Length - b.Length;
    }

    private static int Digits(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;
}
