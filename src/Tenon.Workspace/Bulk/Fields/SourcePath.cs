using System.Globalization;
using System.Text.RegularExpressions;
using Tenon.Inspection;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Where a <see cref="SourcePath"/> leads in one object.</summary>
/// <param name="Value">The value; null where it is not there.</param>
/// <param name="WhyAbsent">A sentence that says why it is not there.</param>
internal sealed record PathEnd(FileValue? Value, string WhyAbsent = "")
{
    /// <summary>Whether a name on the way is no member. Otherwise a row or key is lacking, or something on the way is null.</summary>
    public bool IsWrongName { get; init; }

    /// <summary>Whether something on the way cannot be read.</summary>
    public bool IsUnknown { get; init; }

    /// <summary>For a last step that is a key which a dictionary lacks, that dictionary and that key.</summary>
    public (FileValue Map, YamlValue Key)? NewKey { get; init; }
}

/// <summary>A field as it is written in the source: <c>stats.str</c>, <c>drops[2].count</c>, <c>resistances[Fire]</c>.</summary>
internal sealed partial class SourcePath
{
    private readonly (string Text, bool IsIndex)[] _steps;

    /// <exception cref="TenonException">The text is no such path.</exception>
    public SourcePath(string text)
    {
        Text = text.Trim();
        if (Prefix().Match(Text) is not { Success: true } match || match.Length != Text.Length)
            throw new TenonException($"'{text}' is not a field, such as damage, stats.str, drops[2].count or resistances[Fire].");
        _steps = [.. match.Groups["step"]
            .Captures.Select(step => step.Value[0] == '[' ? (step.Value[1..^1].Trim(), true) : (step.Value, false))];
    }

    public string Text { get; }

    /// <summary>The name of the object's own field, in which the rest lies.</summary>
    public string First => _steps[0].Text;

    /// <summary>A path at the start of a text.</summary>
    [GeneratedRegex(@"^(?<step>\w+(?: \w+)*)(?:\.(?<step>\w+)|(?<step>\[(?:""(?:[^""\\]|\\.)*""|[^\]""]+)\]))*")]
    public static partial Regex Prefix();

    /// <summary>A value's path from its object.</summary>
    public static string NameOf(FileValue value) => value.Name[Math.Min(value.Name.Length, value.Root.Name.Length + 1)..];

    /// <summary>The value that holds the members or rows of another: the value itself, or what it wraps or points at.</summary>
    public static FileValue? Inside(FileValue value) =>
        value.Read() is DataValue or ObjectHandle && value.Unwrapped.Content is FileValue content ? RawValues.Refine(content) : null;

    /// <param name="root">The object.</param>
    /// <param name="parser">Reads the keys of dictionaries.</param>
    /// <exception cref="TenonException">An index or key is of the wrong type.</exception>
    public PathEnd In(FileValue root, ValueParser parser)
    {
        var end = new PathEnd(root);
        foreach (var (text, isIndex) in _steps)
        {
            if (end.Value is not { } at)
                return end with { NewKey = null };
            if (Inside(at) is { } holder)
                end = isIndex ? RowOf(holder, text, parser) : MemberOf(holder, text);
            else
                end = WhyClosed(at);
        }

        return end;
    }

    private static PathEnd WhyClosed(FileValue at) => at.Read() switch
    {
        null when at.MissingType == null => new PathEnd(null, $"{NameOf(at)} is null."),
        null or Unknown or ObjectHandle or DataValue => new PathEnd(null, $"What {NameOf(at)} holds cannot be read.") { IsUnknown = true },
        _ => new PathEnd(null, $"{NameOf(at)} is a single value, with no fields or rows.") { IsWrongName = true },
    };

    private static PathEnd MemberOf(FileValue holder, string name)
    {
        if (holder.Slot.Form == SlotForm.List)
            return new PathEnd(null, $"{NameOf(holder)} is a list. Name a row, as in {NameOf(holder)}[0].") { IsWrongName = true };
        return FieldLookup.Find(holder, name) is { } member ? new PathEnd(member)
            : new PathEnd(null, FieldLookup.WhyAbsent(holder, name)) { IsWrongName = true };
    }

    private static PathEnd RowOf(FileValue list, string index, ValueParser parser)
    {
        if (list.Slot.Form != SlotForm.List)
            return new PathEnd(null, $"{NameOf(list)} is no list or dictionary.") { IsWrongName = true };
        if (list.Count is not { } count)
            return new PathEnd(null, ValueWriter.UnknownStart(list).Message) { IsUnknown = true };
        if ((list.Slot.Kinds & ValueKinds.Map) != 0)
            return ValueOfKey(list, index, parser);
        if (!int.TryParse(index, NumberStyles.None, CultureInfo.InvariantCulture, out var row))
            throw new TenonException($"'{index}' is no index of {NameOf(list)}. Its rows are counted from 0.");
        return row < count ? new PathEnd(RawValues.Refine(list.Item(row)))
            : new PathEnd(null, $"{NameOf(list)} has no row {row}, since it has {count}.");
    }

    private static PathEnd ValueOfKey(FileValue map, string text, ValueParser parser)
    {
        var slot = map.Slot.Item!.Parts[0];
        var key = parser.Parse(text, slot, null);
        bool Matches(FileValue stored) => key.Text != null ? Equals(StoredScalars.Parse(key.Text, slot), stored.ReadHeld())
            : UnityYaml.Same(key, parser.Builder.Present(stored));
        return map.Children.Where(row => Matches((FileValue)row.Part(0))).ToArray() switch
        {
            [] => new PathEnd(null, $"{NameOf(map)} has no key {text}.") { NewKey = (map, key) },
            [var row] => new PathEnd(RawValues.Refine((FileValue)row.Part(1))),
            _ => new PathEnd(null, $"{NameOf(map)} has the key {text} more than once.") { IsUnknown = true },
        };
    }
}
