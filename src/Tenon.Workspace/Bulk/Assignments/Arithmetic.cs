using System.Globalization;
using Tenon.Inspection;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>
/// Works out <c>+=</c>, <c>-=</c>, <c>*=</c> and <c>/=</c> on a stored number. It counts in decimal, so that 10 times 1.1 is 11.
/// </summary>
internal static class Arithmetic
{
    /// <summary>The text to store. A result for an integer is rounded to the nearest, and that is noted.</summary>
    /// <exception cref="TenonException">Either side is no number, or the result does not fit the type.</exception>
    public static string Apply(FileValue at, char sign, string operand, Action<string> note)
    {
        var (slot, plans) = (at.Slot, at.Plans);
        var left = NumberOf(at) ?? throw new TenonException($"It is no number, so {sign}= does not apply.");
        var right = Numbers.IsPlainInteger(operand.Trim()) ? decimal.Parse(operand, CultureInfo.InvariantCulture)
            : TypedText.Read(WithoutSuffix(operand), plans.Slots.Saved("", TypeRef.Library("System.Double")), plans)!;
        if (sign == '/' && Numbers.Real(right) == 0)
            throw new TenonException("It cannot be divided by zero.");

        var result = Calculate(left, sign, right);
        if (slot.Shape?.Kind == ShapeKind.Text)
            return result is decimal ? Numbers.Text(result) : throw TooLarge(result, slot);
        if ((slot.Kinds & ValueKinds.Integer) == 0)
        {
            var (real, isSingle) = (Numbers.Real(result)!.Value, !slot.Type.Is("System.Double"));
            if (slot.Kinds == ValueKinds.None && result is decimal exact && exact == decimal.Truncate(exact))
                return Numbers.Text(decimal.Truncate(exact));
            if (slot.Kinds == ValueKinds.None)
                NoteFraction(Numbers.Text(left), Numbers.Text(real), note);
            return double.IsFinite(isSingle ? (float)real : real) || !double.IsFinite(Numbers.Real(left)!.Value)
                ? UnityYaml.Real(real, isSingle) : throw TooLarge(result, slot);
        }

        var (min, max) = Numbers.RangeOf(slot.Type.FullName);
        if (result is not decimal unrounded || Math.Round(unrounded, MidpointRounding.AwayFromZero) is var whole
            && (whole < min || whole > max))
        {
            throw TooLarge(result, slot);
        }

        if (whole != unrounded)
            note($"It is an integer, so {Numbers.Text((double)unrounded)} is rounded to {Numbers.Text(whole)}.");
        return UnityYaml.Scalar(whole, slot, plans);
    }

    /// <summary>A number without the <c>f</c> that C# puts after a float.</summary>
    public static string WithoutSuffix(string text) => text.TrimEnd() is [.., >= '0' and <= '9', 'f' or 'F'] number ? number[..^1] : text;

    /// <summary>Unity writes a whole float as it writes an integer, so a stored one whose type is not on disk may be either.</summary>
    public static void NoteFraction(string? stored, string written, Action<string> note)
    {
        if (stored != null && Numbers.IsPlainInteger(stored) && !Numbers.IsPlainInteger(written))
            note($"Its type is not on disk. If that is an integer, it cannot hold {written}.");
    }

    private static TenonException TooLarge(object result, Slot slot) =>
        new($"The result, {Numbers.Text(result)}, does not fit its type {slot.Declared}.");

    private static object? NumberOf(FileValue at)
    {
        if (at.Slot.Form != SlotForm.Leaf || (at.Slot.Kinds != ValueKinds.None && (at.Slot.Kinds & ValueKinds.Number) == 0))
            return null;
        var held = at.ReadHeld();
        if (held is not string text)
            return held is decimal or double ? held : null;
        if (at.Slot.Kinds == ValueKinds.None)
            return ValueJson.NumberIn(text);
        return StoredScalars.ParseDecimal(text);
    }

    private static object Calculate(object left, char sign, object right)
    {
        var (a, b) = (Numbers.Real(left)!.Value, Numbers.Real(right)!.Value);
        var rough = sign switch { '+' => a + b, '-' => a - b, '*' => a * b, _ => a / b };
        if (!new[] { a, b, rough }.All(number => number == 0 || Math.Abs(number) is > 1e-10 and < 1e27))
            return rough;
        static decimal Exact(object number) =>
            number as decimal? ?? decimal.Parse(Numbers.Text(number), NumberStyles.Float, CultureInfo.InvariantCulture);
        var (x, y) = (Exact(left), Exact(right));
        var exact = sign switch { '+' => x + y, '-' => x - y, '*' => x * y, _ => x / y };

        // A decimal keeps a sign on zero, which would be written.
        return exact == 0 ? 0m : exact;
    }
}
