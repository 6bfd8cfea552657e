using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tenon.Inspection;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;
using JsonValue = System.Text.Json.Nodes.JsonValue;

namespace Tenon.Workspace.Bulk;

/// <summary>
/// Reads what the user gives for a value into the form in which files store it. It takes what <see cref="ValueJson"/> prints.
/// </summary>
/// <param name="file">The file of the object that gets the value.</param>
/// <param name="root">That object.</param>
/// <param name="builder">Keeps the managed objects that the value brings, and the objects that it points at.</param>
internal sealed partial class ValueParser(FileWork file, FileValue root, ValueBuilder builder)
{
    public ValueBuilder Builder => builder;

    /// <summary>Hears of a value that is taken although it cannot be proven to fit.</summary>
    public Action<string> OnUnproven { get; init; } = _ => { };

    private TypePlans Plans => root.Plans;

    /// <param name="text">The user's text.</param>
    /// <param name="slot">The type of the value.</param>
    /// <param name="present">The value as it is now, whose members stay where the text names only some; null for a new one.</param>
    /// <exception cref="TenonException">The text is no value of that type.</exception>
    public YamlValue Parse(string text, Slot slot, YamlValue? present)
    {
        var leaf = slot.Form == SlotForm.Optional ? slot.Parts[1] : slot;
        var isText = leaf.Type.FullName is "System.String" or "System.Char" && leaf.Shape == null;
        if (isText || (leaf.Kinds == ValueKinds.None && present?.Text != null))
        {
            return Convert(leaf != slot && text == "null" ? null : JsonValue.Create(isText ? ValueText.Unquote(text) : text),
                slot, present);
        }

        text = text.Trim();
        if (text == "null")
            return Convert(null, slot, present);
        return Convert(text is ['[' or '{', ..] ? ValueText.Parse(text) : ValueText.Unquote(text), slot, present);
    }

    /// <summary>The class that a polymorphic field is given by a name; null where the name is none of those that it can hold.</summary>
    public TypeRef? ClassNamed(Slot slot, string name) => ChoicesFor(slot)
        .Where(type => name == type.ToString() || ("." + TypeRef.ForPeople(type.FullName)).EndsWith("." + name, StringComparison.Ordinal))
        .OrderBy(type => TypeRef.ForPeople(type.FullName) != name).ToArray() switch
    {
        [] => null,
        [var only] => only,
        [var exact, ..] when exact.Arguments.Count == 0 && TypeRef.ForPeople(exact.FullName) == name => exact,
        var several =>
            throw new TenonException($"Several classes are called '{name}': {string.Join(", ", several.Select(type => type.FullName))}."),
    };

    private static TenonException Refusal(JsonNode? given, string wanted) =>
        new($"'{given?.ToString().ReplaceLineEndings("") ?? "null"}' is not {wanted}.");

    [GeneratedRegex("^#([0-9a-fA-F]{2}){3,4}$")]
    private static partial Regex HexColor();

    private IEnumerable<TypeRef> ChoicesFor(Slot slot) => slot.Remember(Plans, (own, plans) => own.Form == SlotForm.Stable
        ? new TypeChoices(plans).ForStable(own.Type.Arguments[0]) : new TypeChoices(plans).ForReference(own.Declared)).Select(choice =>
        (TypeRef)choice.Value!);

    private YamlValue Convert(JsonNode? given, Slot slot, YamlValue? present)
    {
        if (RawValues.IsOpaque(slot))
        {
            present ??= new InitialValues(root).Default(slot)
                ?? throw new TenonException(
                    "Its type is not on disk, and the file has no value that shows its form. Set it once in Unity.");
            slot = RawValues.SlotLike(slot, present);
        }

        return slot.Form switch
        {
            SlotForm.Row => YamlValue.Mapping((slot.Parts[0].Key, Convert(given, slot.Parts[0], null))),
            SlotForm.Optional when given == null => ValueBuilder.Default(root, slot),
            SlotForm.Optional => YamlValue.Mapping(("hasValue", "1"), ("value", Convert(given, slot.Parts[1], present?["value"]))),
            SlotForm.List => List(given, slot, present),
            SlotForm.Managed or SlotForm.Stable or SlotForm.Any => Polymorphic(given, slot),
            SlotForm.Leaf when slot.Kinds == ValueKinds.Object => given == null ? UnityYaml.Null
                : References.Parse(file, this, TextOf(given, "a path"), slot),
            SlotForm.Leaf when slot.Parts.Count == 0 => Scalar(given, slot, present),
            _ => Mapping(given, slot, present),
        };
    }

    private static string TextOf(JsonNode? given, string wanted) => given is JsonValue value ? value.ToString()
        : throw Refusal(given, wanted);

    private YamlValue Scalar(JsonNode? given, Slot slot, YamlValue? present)
    {
        var text = given == null && slot.Type.Is("System.String") ? "" : TextOf(given, "a single value");
        if (EnumValues.Of(slot, Plans) is { } names)
            return UnityYaml.Scalar(names.Parse(text), slot, Plans);
        if (slot.IsRaw && EngineKeys.Parse(slot.Key, text, file.Owner.Project.Settings) is { } named)
            return named;
        if (slot.Kinds != ValueKinds.None)
        {
            return UnityYaml.Scalar(
                TypedText.Read(slot.Kinds == ValueKinds.Real ? Arithmetic.WithoutSuffix(text) : text, slot, Plans), slot, Plans);
        }

        // The engine stores true and false as numbers.
        if (present?.Text is "0" or "1" && bool.TryParse(text, out var flag))
            return UnityYaml.Scalar(flag, slot, Plans);
        var stored = UnityYaml.Scalar(TypedText.ReadUntyped(text, present?.Text ?? "", Plans), slot, Plans);
        Arithmetic.NoteFraction(present?.Text, stored, OnUnproven);
        return stored;
    }

    private YamlValue List(JsonNode? given, Slot slot, YamlValue? present)
    {
        if (given is JsonObject entries && (slot.Kinds & ValueKinds.Map) != 0)
        {
            given = new JsonArray(
                [.. entries.Select(entry => new JsonObject { ["key"] = entry.Key, ["value"] = entry.Value?.DeepClone() })]);
        }

        if (given is not JsonArray rows)
            throw Refusal(given, "a list, such as [1, 2]");

        // Where the type of the rows is not on disk, the first shows their form.
        var sample = RawValues.IsOpaque(slot.Item!) && present?.Children is [var first, ..] ? InitialValues.Zeroed(first.Value)
            : EngineValues.NewRowOf(slot.Key);
        var item = RawValues.IsOpaque(slot.Item!) && EngineKeys.ReferenceTypeOf(slot.Key) is { } type
            ? new Slot("", SlotForm.Leaf, type, ValueKinds.Object) : slot.Item!;
        return YamlValue.Sequence([.. rows.Select(row => Convert(row, item, sample))]);
    }

    private YamlValue Polymorphic(JsonNode? given, Slot slot)
    {
        if (slot.WhyFixed != null || slot.IsRaw)
            throw new TenonException("Its type is not on disk, so no class can be chosen for it.");
        if (given == null)
            return ValueBuilder.Default(root, slot);
        var members = given as JsonObject ?? [];
        var name = TextOf(given is JsonObject ? members[ValueJson.TypeKey]
            ?? given : given, $"a class, or an object with \"{ValueJson.TypeKey}\"");
        if (ClassNamed(slot, name) is { } type)
            return builder.New(slot, type, Mapping(members, Plans.RecordOf(type), null));
        if (slot.Form == SlotForm.Any && name.IndexOfAny(['/', '#']) >= 0)
        {
            var target = new Slot("", SlotForm.Leaf, slot.Declared, ValueKinds.Object);
            return ValueBuilder.Default(root, slot).With(slot.Parts[1].Key, References.Parse(file, this, name, target));
        }

        var known = ChoicesFor(slot).Select(choice => choice.ToString()).ToArray();
        var hint = Suggestions.DidYouMean(name, known) is { Length: > 0 } nearest ? nearest
            : $" It can hold: {string.Join(", ", known.Take(20))}.";
        throw new TenonException($"'{name}' is no class that it can hold.{hint}");
    }

    private YamlValue Mapping(JsonNode? given, Slot slot, YamlValue? present)
    {
        var parts = slot.Form == SlotForm.Record ? [.. Plans.PlanOf(slot.Type).Saved.Select(member => (member.Name, Slot: member.Slot!))]
            : slot.Parts.Select(part => (Name: part.Key, Slot: part)).ToArray();
        var value = present is { Text: null } ? present : ValueBuilder.Default(root, slot);
        foreach (var (name, member) in MembersIn(given, slot, [.. parts.Select(part => part.Name)])
            .Where(entry => entry.Key != ValueJson.TypeKey))
        {
            var part = Array.Find(parts, candidate => candidate.Name == name).Slot
                ?? throw new TenonException(
                    $"{slot.Declared} has no field '{name}'.{Suggestions.DidYouMean(name, parts.Select(known => known.Name))}");
            value = value.With(part.Key, Convert(member, part, value[part.Key]));
        }

        return value;
    }

    /// <summary>Vectors and tuples can also be given as their parts in order, and colours as <c>#RRGGBB</c>.</summary>
    private static IEnumerable<KeyValuePair<string, JsonNode?>> MembersIn(JsonNode? given, Slot slot, string[] names)
    {
        if (given is JsonObject named)
            return named;
        var isColor = names is ["r", "g", "b", "a"];
        JsonNode?[] parts = given switch
        {
            JsonArray array => [.. array],
            JsonValue when isColor && HexColor().IsMatch(given.ToString()) =>
                [.. System.Convert.FromHexString(given.ToString()[1..]).Select(part => JsonValue.Create(part / 255f))],
            JsonValue => [.. given.ToString().TrimStart('(').TrimEnd(')').Split(',').Select(part => JsonValue.Create(part.Trim()))],
            _ => [],
        };
        if (isColor && parts.Length == 3)
            parts = [.. parts, 1];
        if (slot.Form == SlotForm.Record || parts.Length != names.Length)
        {
            throw Refusal(given,
                slot.Form == SlotForm.Record ? $"an object, such as {{{names.FirstOrDefault()}: ...}}" : $"({string.Join(", ", names)})");
        }

        return names.Zip(parts, KeyValuePair.Create);
    }
}
