using System.Text.Json.Nodes;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary><c>damage=12</c>, or the same with <c>+=</c>, <c>-=</c>, <c>*=</c> or <c>/=</c>.</summary>
internal sealed class Assignment : ValueEdit
{
    private readonly char _sign;
    private readonly string _text;

    private Assignment(SourcePath field, char sign, string text)
        : base(field) => (_sign, _text) = (sign, text);

    /// <exception cref="TenonException">The text is no assignment.</exception>
    public static Assignment Parse(string text)
    {
        text = text.TrimStart();
        var path = SourcePath.Prefix().Match(text).Value;
        var (rest, isSpaced) = (text[path.Length..].TrimStart(), text[path.Length..].StartsWith(' '));
        if (path.Length == 0 || rest is not (['=', ..] or ['+' or '-' or '*' or '/', '=', ..]))
            throw new TenonException($"'{text}' is not an assignment, such as damage=12 or damage*=1.1.");
        var value = rest[(rest.IndexOf('=') + 1)..];
        return new Assignment(new SourcePath(path), rest[0], isSpaced ? value.TrimStart() : value);
    }

    protected override void Apply(PathEnd end, ValueWriter writer, ValueParser parser, Action<string> note)
    {
        if (end.NewKey is var (map, key))
        {
            if (_sign != '=')
                throw new TenonException(end.WhyAbsent);
            var parts = map.Slot.Item!.Parts;
            Append(map, writer, () => YamlValue.Mapping((parts[0].Key, key), (parts[1].Key, parser.Parse(_text, parts[1], null))));
            return;
        }

        var at = (FileValue)end.Value!.Unwrapped;
        if (at.Slot.WhyFixed is { } reason)
            throw new TenonException(reason);
        if (at is { Slot.Key: "m_Name", Outer.Parent: null } && at.Owner.Item.FileId == Catalog.NamesakeOf(at.Owner.View)?.FileId)
            throw new TenonException("The object goes by the name of its file. Rename the file.");
        if (_sign == '=')
        {
            Assign(at, writer, parser);
        }
        else if (at.Slot.Form == SlotForm.List && _sign == '+')
        {
            Append(at, writer, () =>
                parser.Parse(_text, at.Slot.Item!, RawValues.IsOpaque(at.Slot.Item!) ? writer.Builder.NewRow(at) : null));
        }
        else
        {
            Calculate(at.Slot.Form == SlotForm.Optional && at.Read() != null ? (FileValue)at.Part(1) : at, writer, parser, note);
        }
    }

    private void Assign(FileValue at, ValueWriter writer, ValueParser parser)
    {
        // An object that keeps its class keeps its id, and the members that are not named.
        if (at.Slot.IsPolymorphic && at.ManagedObject is FileValue content && KeepsClass(at, content, parser))
        {
            if (_text.TrimStart().StartsWith('{'))
                writer.Put(content, parser.Parse(_text, content.Slot, writer.Builder.Present(content)));
            return;
        }

        // A list of a known type is replaced whole, so what it held need not be known.
        var isReplaced = at.Slot.IsPolymorphic || (at.Slot.Form == SlotForm.List && !RawValues.IsOpaque(at.Slot.Item!));
        writer.Put(at, parser.Parse(_text, at.Slot, isReplaced ? null : writer.Builder.Present(at)));
    }

    private bool KeepsClass(FileValue at, FileValue content, ValueParser parser)
    {
        var name = _text.TrimStart().StartsWith('{') ? (ValueText.Parse(_text) as JsonObject)?[ValueJson.TypeKey]?.ToString()
            : _text.Trim();
        return name == null || (parser.ClassNamed(at.Slot, name) is { } type && Lineage.Same(type, content.Slot.Type) == Answer.Yes);
    }

    private void Calculate(FileValue at, ValueWriter writer, ValueParser parser, Action<string> note)
    {
        var held = at.ReadHeld();
        if (held is Unknown)
        {
            throw at.Stored.Layer == null ? ValueWriter.UnknownStart(at)
                : new TenonException($"'{at.Stored.Value.Text}' is stored, which is no {at.Slot.Declared}.");
        }

        if (EnumValues.Of(at.Slot, at.Plans) is { IsFlags: true } flags && _sign is '+' or '-' && held is decimal bits)
        {
            writer.Write(at, flags.With(bits, flags.Parse(_text), isOn: _sign == '+'));
        }
        else if (at.Slot.Declared.Is("System.String") && _sign == '+')
        {
            writer.Write(at, held + ValueText.Unquote(_text));
        }
        else if (at.Slot is { Form: SlotForm.Leaf, Parts.Count: > 0 })
        {
            var operands = _sign is '*' or '/' && !_text.Contains(',') ? null
                : parser.Parse(_text, at.Slot, InitialValues.Zeroed(ValueBuilder.Default(at, at.Slot)));
            YamlValue Part(FileValue part) => Arithmetic.Apply(part, _sign, operands?[part.Slot.Key]!.Text ?? _text, note);
            writer.Put(at, at.Children.Cast<FileValue>()
                .Aggregate(writer.Builder.Present(at)!, (vector, part) => vector.With(part.Slot.Key, Part(part))));
        }
        else
        {
            writer.Put(at, Arithmetic.Apply(at, _sign, _text, note));
        }
    }
}
