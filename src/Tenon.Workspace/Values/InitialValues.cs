using System.Globalization;
using Tenon.Inspection;

namespace Tenon.Workspace.Values;

/// <summary>
/// What values start as, in the form in which files store them. Unity gives a field that a file lacks this value. A member whose
/// start is not known is left out, so that Unity still decides it. Lists are never packed here.
/// </summary>
/// <param name="root">Any object, through which constants are read.</param>
internal sealed class InitialValues(DataValue root)
{
    /// <summary>Unity stores classes inside one another no deeper than this.</summary>
    private const int MaxDepth = 10;

    private TypePlans Plans => root.Plans;

    /// <summary>What a new object, row or item of a slot's type holds; null where its type is not on disk.</summary>
    public YamlValue? Default(Slot slot, int depth = 0) => slot.Form switch
    {
        SlotForm.List => YamlValue.Sequence(),
        SlotForm.Managed => UnityYaml.Managed(UnityYaml.NullId),
        SlotForm.Record => Mapping(FieldsOf(slot).Where(_ => depth <= MaxDepth), field => Of(field, depth + 1)),
        SlotForm.Leaf when slot.Kinds == ValueKinds.Object => UnityYaml.Null,
        SlotForm.Leaf when slot.Type.Is("System.String") => "",
        SlotForm.Leaf when slot.Type.IsPrimitive || slot.Kinds == ValueKinds.Enum => "0",
        SlotForm.Leaf => EngineValues.DefaultOf(slot.Type, Plans.Schema),
        _ => Mapping(slot.Parts, part => Default(part, depth + 1)),
    };

    /// <summary>
    /// What a row that an instance adds holds where it has no override. Unity writes overrides for all that is not zero. Whether an
    /// initializer runs for such a row is not known, so a field that has one is left out.
    /// </summary>
    public YamlValue? OfAddedRow(Slot slot, int depth = 0) => slot.Form switch
    {
        SlotForm.Record =>
            Mapping(FieldsOf(slot).Where(_ => depth <= MaxDepth), field => IsBlank(field) ? OfAddedRow(field, depth + 1) : null),
        SlotForm.Managed => null,
        SlotForm.Leaf or SlotForm.List => Default(slot) is { } value ? Zeroed(value) : null,
        _ => Mapping(slot.Parts, part => OfAddedRow(part, depth + 1)),
    };

    /// <summary>A value of the same shape with zeros, empty texts, empty lists and null references.</summary>
    public static YamlValue Zeroed(YamlValue value) => value switch
    {
        { Text: { } text } => text is not ['0', >= '0', ..] && double.TryParse(text, CultureInfo.InvariantCulture, out _) ? "0" : "",
        { IsReference: true } => UnityYaml.Null,
        { IsSequence: true } => YamlValue.Sequence(),
        _ => value.With([.. value.Children.Select(child => child.Key == "serializedVersion" ? child : (child.Key, Zeroed(child.Value)))]),
    };

    /// <summary>The saved fields of a record in the order of files, where those that Tenon generates come last.</summary>
    public IEnumerable<Slot> FieldsOf(Slot record) => Plans.LayoutOf(record.Type).Saved.Select(Plans.Slots.ForField)
        .Intersect(Plans.PlanOf(record.Type).Saved.Select(member => member.Slot!));

    /// <summary>What a field starts as; null where only its code knows.</summary>
    public YamlValue? Of(Slot field, int depth)
    {
        // No initializer can point at an asset.
        if (field.Initial is "" or "null" || field is { Form: SlotForm.Leaf, Kinds: ValueKinds.Object })
            return Default(field, depth);
        try
        {
            return field.Initial == null ? null
                : new Initializer(this, root, field.Origin!.Level, depth)
                .ValueOf(ExpressionParser.Parse(field.Initial, isInitializer: true), field);
        }
        catch (ExpressionException)
        {
            return null;
        }
    }

    private static YamlValue Mapping(IEnumerable<Slot> slots, Func<Slot, YamlValue?> valueOf) =>
        UnityYaml.Mapping(slots.Select(slot => (slot.Key, valueOf(slot))));

    private bool IsBlank(Slot field) => Of(field, MaxDepth) is { } initial && UnityYaml.Same(initial, Default(field, MaxDepth));
}
