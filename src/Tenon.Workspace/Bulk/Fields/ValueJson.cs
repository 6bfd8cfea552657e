using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tenon.Inspection;
using Tenon.Workspace.Values;
using JsonValue = System.Text.Json.Nodes.JsonValue;

namespace Tenon.Workspace.Bulk;

/// <summary>Turns the values of one object into JSON.</summary>
/// <param name="onUnknown">Hears of each value that cannot be read. It is left out of an object, and is null in an array.</param>
internal sealed partial class ValueJson(Action<FileValue> onUnknown)
{
    public const string TypeKey = "$type";

    /// <summary>The field at which each managed object was first printed. Such objects can be shared, and can hold each other.</summary>
    private readonly Dictionary<object, string> _printed = [];

    /// <summary>
    /// The number that a stored text of unknown type is; null where it is written in any other way than Unity writes numbers.
    /// </summary>
    public static double? NumberIn(string text) => StoredNumber().IsMatch(text) ? double.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>Adds a value to a JSON object, unless it cannot be read.</summary>
    public void Add(JsonObject target, string name, FileValue value)
    {
        if (TryConvert(value, out var node))
            target[name] = node;
    }

    private static JsonValue Number(double value) => double.IsFinite(value) ? JsonValue.Create(value)
        : JsonValue.Create(Numbers.Text(value));

    [GeneratedRegex(@"^-?(0|[1-9][0-9]{0,20})(\.[0-9]+)?([eE][+-]?[1-9][0-9]?)?$")]
    private static partial Regex StoredNumber();

    private bool TryConvert(FileValue value, out JsonNode? node)
    {
        value = RawValues.Refine((FileValue)value.Unwrapped);
        if (value.Slot.Form == SlotForm.Optional && value.Read() is not (null or Unknown))
            return TryConvert((FileValue)value.Part(1), out node);
        var held = value.Slot.Form == SlotForm.Leaf ? value.ReadHeld() : value.Read();
        var isKnown = held is not Unknown && value.Slot.WhyFixed == null && value.Depth <= Digest.MaxDepth;
        if (held is DataValue && value.Slot.IsPolymorphic)
            node = Managed(value);
        else
            node = isKnown || held is string ? Convert(value, held) : null;

        // Each member has been reported, and an empty object would say that there are none.
        if (node is JsonObject { Count: 0 } && value.Children.Any() && !Digest.IsTooDeep(value))
            return false;
        if (!isKnown && node == null)
            onUnknown(value);
        return isKnown || node != null;
    }

    private JsonNode? Convert(FileValue value, object? held) => held switch
    {
        bool flag => flag,
        decimal whole => EnumValues.Of(value.Slot, value.Plans)?.NameOf(whole) is { } name ? name : JsonValue.Create(whole),
        double real => Number(real),
        "\0" when value.Slot.Type.Is("System.Char") => "",
        string text => Text(value.Slot, text),
        ObjectHandle handle => References.NameOf(value.Slot.Form == SlotForm.Any ? (FileValue)value.Part(1) : value, handle),
        DataValue when value.Slot.Form == SlotForm.List =>
            new JsonArray([.. value.Children.Select(row => TryConvert((FileValue)row, out var item) ? item : null)]),
        DataValue => WithMembers([], value),
        _ => null,
    };

    private static JsonValue Text(Slot slot, string text)
    {
        if (slot.Declared.Is("System.Decimal") || slot.Declared.Arguments is [{ FullName: "System.Decimal" }])
        {
            return StoredScalars.ParseDecimal(text) is { } exact ? JsonValue.Create(exact) : JsonValue.Create(text);
        }

        return slot.Kinds == ValueKinds.None && NumberIn(text) is { } number ? Number(number) : JsonValue.Create(text);
    }

    private JsonObject? Managed(FileValue value)
    {
        if (value.ManagedObject is not FileValue content)
        {
            onUnknown(value);
            return new JsonObject { [TypeKey] = value.ManagedReference.MissingType };
        }

        if (!_printed.TryAdd(content.Identity!, SourcePath.NameOf(value)))
            return new JsonObject { ["$ref"] = _printed[content.Identity!] };
        var type = content.Slot.Type;
        return WithMembers(
            new JsonObject { [TypeKey] = type.Arguments.Count == 0 ? TypeRef.ForPeople(type.FullName) : type.ToString() }, content);
    }

    private JsonObject WithMembers(JsonObject target, FileValue value)
    {
        foreach (var member in Digest.IsTooDeep(value) ? [] : FieldLookup.Of(value))
            Add(target, member.MemberName, member);
        return target;
    }
}
