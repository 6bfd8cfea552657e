using System.Globalization;
using Tenon.Inspection;

namespace Tenon.Workspace.Bulk;

/// <summary>The values of an enum by their names in the source.</summary>
internal sealed class EnumValues
{
    private readonly TypeRef _type;
    private readonly EnumInfo _info;
    private readonly (string Name, decimal Value)[] _values;

    private EnumValues(Slot slot, TypePlans plans)
    {
        _type = plans.Types.Unwrap(slot.Declared);
        _info = plans.EnumOf(_type);
        _values = [.. (plans.Schema.Find(_type.Assembly, _type.FullName)?.Fields ?? [])
            .Where(field => Numbers.IsPlainInteger(field.Initial ?? ""))
            .OrderBy(field => field.HasAttribute("System.ObsoleteAttribute"))
            .Select(field => (field.Name, decimal.Parse(field.Initial!, CultureInfo.InvariantCulture)))];
    }

    public bool IsFlags => _info.IsFlags;

    /// <summary>Null for a slot that holds no enum.</summary>
    public static EnumValues? Of(Slot slot, TypePlans plans) =>
        (slot.Kinds & ValueKinds.Enum) == 0 ? null : slot.Remember(plans, (own, all) => new EnumValues(own, all));

    public bool Has(string name) => _values.Any(entry => entry.Name == name);

    /// <summary>The name of a value, or those of its flags with commas; null where names do not make up all of it.</summary>
    public string? NameOf(decimal value)
    {
        if (Array.Find(_values, entry => entry.Value == value).Name is { } name)
            return name;
        var (rest, names) = (EnumInfo.BitsOf(value), new List<string>());
        foreach (var flag in _values.Where(entry => IsFlags && entry.Value != 0).OrderByDescending(entry => EnumInfo.BitsOf(entry.Value)))
        {
            if ((rest & EnumInfo.BitsOf(flag.Value)) != EnumInfo.BitsOf(flag.Value))
                continue;
            rest &= ~EnumInfo.BitsOf(flag.Value);
            names.Insert(0, flag.Name);
        }

        return rest == 0 && names.Count > 0 ? string.Join(", ", names) : null;
    }

    /// <summary>Reads <c>Fire</c>, <c>Element.Fire</c> or its number, and for flags several of them with commas or bars.</summary>
    /// <exception cref="TenonException">The enum has no such value.</exception>
    public decimal Parse(string text)
    {
        var parts = text.Split([',', '|'], StringSplitOptions.TrimEntries);
        if (parts.Length > 1 && !IsFlags)
            throw new TenonException($"'{text}' is more than one value, and {_type} is no [Flags] enum.");
        return Numbers.FromBits(parts.Aggregate(0UL, (bits, part) => bits | EnumInfo.BitsOf(ValueOf(part))), _info.Number);
    }

    /// <inheritdoc cref="EnumInfo.With"/>
    public decimal With(decimal value, decimal flags, bool isOn) => flags == 0 ? value : _info.With(value, flags, isOn);

    private decimal ValueOf(string text)
    {
        var name = text.Split('.') is [.., var type, var last] && type == _type.SimpleName ? last : text;
        if (Array.Find(_values, entry => entry.Name == name) is { Name: not null } named)
            return named.Value;
        var (min, max) = Numbers.RangeOf(_info.Number);
        if (Numbers.IsPlainInteger(text) && decimal.Parse(text, CultureInfo.InvariantCulture) is var number
            && (IsFlags ? number >= min && number <= max : NameOf(number) != null))
        {
            return number;
        }

        var names = _values.Select(entry => entry.Name).ToArray();
        var hint = Suggestions.DidYouMean(name, names) is { Length: > 0 } nearest ? nearest
            : $" It has: {string.Join(", ", names.Take(20))}.";
        throw new TenonException($"'{text}' is no value of {_type}.{hint}");
    }
}
