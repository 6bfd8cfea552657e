using Tenon.Inspection;

namespace Tenon.Workspace.Values;

/// <summary>Works out a field's initializer from its source, without running it. Whatever it does not understand is null.</summary>
/// <param name="defaults">What types start as.</param>
/// <param name="root">Any object, through which constants are read.</param>
/// <param name="level">The class that declares the field.</param>
/// <param name="depth">How many classes lie around the field.</param>
internal sealed class Initializer(InitialValues defaults, DataValue root, TypeRef level, int depth)
{
    /// <exception cref="ExpressionException">It names something that is not on disk.</exception>
    public YamlValue? ValueOf(Term term, Slot slot)
    {
        if (term is { Kind: TermKind.Constant, Value: null })
            return defaults.Default(slot, depth);
        return slot.Form switch
        {
            SlotForm.List => List(term, slot),
            SlotForm.Record => Record(term, slot),
            SlotForm.Row => ValueOf(term, slot.Parts[0]) is { } items ? YamlValue.Mapping((slot.Parts[0].Key, items)) : null,
            SlotForm.Optional => ValueOf(term, slot.Parts[1]) is { } held ? YamlValue.Mapping(("hasValue", "1"), ("value", held)) : null,
            SlotForm.Parts => Pair(term, slot),
            SlotForm.Leaf when slot.Kinds == ValueKinds.Object => UnityYaml.Null,
            SlotForm.Leaf when slot.Parts.Count > 0 => Vector(term, slot),
            SlotForm.Leaf when slot.Type.Assembly == TypeRef.EngineAssembly => EngineValue(term, slot),
            SlotForm.Leaf when RawValues.IsOpaque(slot) => IsEmptyNew(term) ? defaults.Default(slot) : null,
            SlotForm.Leaf => Scalar(term, slot),
            _ => null,
        };
    }

    private static bool IsEmptyNew(Term term) => term is { Kind: TermKind.New, Arguments: [], Operands: [] };

    private static T[]? All<T>(IEnumerable<T?> values)
        where T : class => values.ToArray() is var all && !all.Contains(null) ? [.. all.OfType<T>()] : null;

    private object? Evaluate(Term term)
    {
        if (term is { Text: "Empty", Operands: [{ Text: "string" or "String" }] })
            return "";
        new ExpressionBinder<TypeRef>(root.Plans.Types, level, new Dictionary<string, TypeRef>()).Bind(term);
        return Evaluator.Plain(new Evaluator(root, new Dictionary<string, object?>()).Evaluate(term));
    }

    private double[]? Reals(IEnumerable<Term> terms) =>
        terms.Select(term => Numbers.Real(Evaluate(term))).ToArray() is var all && !all.Contains(null)
            ? [.. all.Select(real => real!.Value)] : null;

    // A stored decimal keeps its digits, which a double would not.
    private YamlValue? Scalar(Term term, Slot slot)
    {
        if (slot.Shape?.Kind == ShapeKind.Text)
            return slot.Declared.Is("System.Decimal") && term.Kind == TermKind.Constant ? (YamlValue)term.Text.TrimEnd('m', 'M') : null;
        return Evaluate(term) is (bool or string or decimal or double) and var value ? (YamlValue)UnityYaml.Scalar(value, slot, root.Plans)
            : null;
    }

    private YamlValue? List(Term term, Slot slot)
    {
        if (term is { Text: "[]", Arguments: [var length], Operands: [] })
        {
            return Evaluate(length) is decimal and >= 0 and <= 10_000 and var count && defaults.Default(slot.Item!, depth) is { } blank
                ? YamlValue.Sequence([.. Enumerable.Repeat(blank, (int)count)])
                : null;
        }

        // A collection's one argument may be a capacity, or items to copy. A stack or a sorted collection orders its rows itself.
        var isPlain = term.Kind == TermKind.Array
            || (term.Kind == TermKind.New && (term.Text == "[]" || term.Arguments is [] or [{ Value: decimal }]));
        var keepsOrder = term.Operands.Count < 2 || !slot.Declared.SimpleName.StartsWith('S');
        return isPlain && keepsOrder && All(term.Operands.Select(item => ValueOf(item, slot.Item!))) is { } items
            ? YamlValue.Sequence(items) : null;
    }

    private YamlValue? Pair(Term term, Slot slot)
    {
        var parts = term is { Text: "=", Operands: [{ Kind: TermKind.Index, Operands: [var key] }, var value] } ? [key, value]
            : term.Operands;
        if ((term.Kind != TermKind.Array && term.Text != "=") || parts.Count != slot.Parts.Count)
            return null;
        return All(parts.Zip(slot.Parts, ValueOf)) is { } values ? YamlValue.Mapping([.. slot.Parts.Select(part => part.Key).Zip(values)])
            : null;
    }

    private YamlValue? Record(Term term, Slot slot)
    {
        if (term is not { Kind: TermKind.New, Arguments: [] } || (term.Text.Length > 0 && term.Text != slot.Type.SimpleName.Split('`')[0]))
            return null;
        var record = defaults.Default(slot, depth)!;
        foreach (var item in term.Operands)
        {
            var field = root.Plans.PlanOf(slot.Type)
                .Saved.FirstOrDefault(member => item is { Text: "=" } && member.Name == item.Operands[0].Text)?.Slot;
            if (field == null || ValueOf(item.Operands[1], field) is not { } value)
                return null;
            record = record.With(field.Key, value);
        }

        return record;
    }

    private YamlValue? Vector(Term term, Slot slot)
    {
        if (NumbersOf(term, slot.Type.SimpleName) is not { } numbers)
            return null;
        return slot.Parts.Index().Aggregate(
            defaults.Default(slot)!,
            (vector, part) => vector.With(part.Item.Key, UnityYaml.Scalar(numbers.ElementAtOrDefault(part.Index), part.Item, root.Plans)));
    }

    private double[]? NumbersOf(Term term, string type)
    {
        switch (term)
        {
            case { Kind: TermKind.Name, Arguments: null, Operands: [var owner] }:
                return EngineValues.Constant(owner.Text, term.Text);
            case { Kind: TermKind.New, Operands: [] } when Reals(term.Arguments!) is { } numbers:
                var made = term.Text.Length > 0 ? term.Text : type;
                if (made == "Color32")
                    return [.. numbers.Select(part => part / 255)];
                return made == "Color" && numbers.Length == 3 ? [.. numbers, 1] : numbers;
            case { Kind: TermKind.Unary, Text: "-" }:
                return NumbersOf(term.Operands[0], type)?.Select(part => -part).ToArray();
            case { Kind: TermKind.Binary, Text: "*" or "/", Operands: [var left, var right] } when !type.EndsWith(
                "Int", StringComparison.Ordinal):
                var isLeftScalar = left.Kind == TermKind.Constant && term.Text == "*";
                return NumbersOf(isLeftScalar ? right : left, type) is { } vector && Reals([isLeftScalar ? left : right]) is [var factor]
                    ? [.. vector.Select(part => term.Text == "*" ? (double)((float)part * (float)factor) : (float)part / (float)factor)]
                    : null;
            default:
                return null;
        }
    }

    private YamlValue? EngineValue(Term term, Slot slot)
    {
        var blank = defaults.Default(slot);
        if (blank == null || IsEmptyNew(term))
            return blank;
        switch (slot.Type.SimpleName)
        {
            case "LayerMask" when Evaluate(term) is decimal bits:
                return blank.With("m_Bits", Numbers.Text((uint)EnumInfo.BitsOf(bits)));
            case "Color32" when NumbersOf(term, "Color32") is { Length: 4 } parts:
                return blank.With(
                    "rgba", Numbers.Text(parts.Select((part, i) => (long)Math.Round(Math.Clamp(part, 0, 1) * 255) << (8 * i)).Sum()));
            case "AnimationCurve" when KeysOf(term) is { } keys:
                return blank.With("m_Curve", YamlValue.Sequence(keys));
            default:
                return null;
        }
    }

    private YamlValue[]? KeysOf(Term curve)
    {
        if (curve is { Kind: TermKind.Name, Operands: [{ Text: "AnimationCurve" }], Arguments: { } given })
            return Reals(given) is { } numbers ? EngineValues.CurveKeys(curve.Text, numbers) : null;
        if (curve is not { Kind: TermKind.New, Operands: [] })
            return null;
        var keys = curve.Arguments is [{ Text: "[]" } array] ? array.Operands : curve.Arguments!;
        return All(keys.Select(key => key is { Kind: TermKind.New, Arguments.Count: 2 or 4 } && Reals(
            key.Arguments) is { } numbers ? EngineValues.Keyframe(numbers) : null));
    }
}
