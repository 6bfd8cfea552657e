using System.Globalization;
using Tenon.Inspection;

namespace Tenon.Workspace.Values;

/// <summary>Reads stored text as the type of its slot, into the forms that <see cref="DataValue.Read"/> gives.</summary>
internal static class StoredScalars
{
    /// <summary>A field whose type has changed can hold anything, and that is <see cref="Unknown"/>.</summary>
    public static object Parse(string text, Slot slot)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (slot.Type.Is("System.String") || (slot.Kinds == ValueKinds.None && !Numbers.IsPlainInteger(text)))
            return text;
        if (slot.Kinds != ValueKinds.Real)
            return decimal.TryParse(text, NumberStyles.Integer, invariant, out var whole) ? FromWhole(whole, slot) : Unknown.Value;
        if (!double.TryParse(text, NumberStyles.Float, invariant, out var real))
            return Unknown.Value;

        // A float is read as Unity holds it, however many digits the file has.
        return slot.Type.Is("System.Single") ? Numbers.Widen((float)real) : real;
    }

    /// <summary>The stored text of a <c>decimal</c>, which is empty for zero; null where it is no number.</summary>
    public static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text.Length == 0 ? "0" : text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) ? exact : null;

    /// <summary>One item of a packed list, from its little-endian hex digits.</summary>
    public static object Unpack(ReadOnlySpan<byte> digits, Slot slot, TypePlans plans)
    {
        var bits = 0UL;
        for (var i = digits.Length - 2; i >= 0; i -= 2)
        {
            if (!byte.TryParse(digits.Slice(i, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var part))
                return Unknown.Value;
            bits = (bits << 8) | part;
        }

        return FromWhole(Numbers.FromBits(bits, slot.Type.IsPrimitive ? slot.Type.FullName : plans.EnumOf(slot.Type).Number), slot);
    }

    private static object FromWhole(decimal whole, Slot slot)
    {
        if (slot.Kinds == ValueKinds.Boolean)
            return whole != 0;
        return slot.Type.Is("System.Char") ? ((char)(ushort)EnumInfo.BitsOf(whole)).ToString() : whole;
    }
}
