using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>One change to one field, which is made to each selected object.</summary>
internal abstract class ValueEdit(SourcePath field)
{
    public SourcePath Field { get; } = field;

    /// <summary>Whether the object may break a constraint afterwards, as it does with a new row that is still to be filled in.</summary>
    public virtual bool MayLeaveProblems => false;

    /// <param name="file">The object's file.</param>
    /// <param name="root">The object.</param>
    /// <param name="note">Hears of what is not written just as it was asked for.</param>
    /// <exception cref="TenonException">The change does not fit the object.</exception>
    public void ApplyTo(FileWork file, FileValue root, Action<string> note)
    {
        void Note(string text) => note($"{Field.Text}: {text}");

        var writer = ((EditedObject)root.Owner).Writer;
        var parser = new ValueParser(file, root, writer.Builder) { OnUnproven = Note };
        var end = Field.In(root, parser);
        if ((end.Value ?? end.NewKey?.Map) is not { } reached)
            throw new TenonException(end.WhyAbsent);
        if (reached.Owner != root.Owner)
        {
            throw new TenonException(
                $"{Field.Text} lies in another object, {StoredObject.KeyOf(reached.Owner.Item)}. Name that as the subject.");
        }

        try
        {
            Apply(end, writer, parser, Note);
        }
        catch (TenonException error)
        {
            throw new TenonException($"{Field.Text}: {error.Message}", error);
        }
    }

    protected static void Append(FileValue list, ValueWriter writer, Func<YamlValue> newRow) =>
        writer.Arrange(list, [.. Enumerable.Range(0, list.Count ?? 0), -1], newRow);

    protected abstract void Apply(PathEnd end, ValueWriter writer, ValueParser parser, Action<string> note);
}

/// <summary>Adds a row of initial values to the end of a list.</summary>
internal sealed class RowAddition(SourcePath field) : ValueEdit(field)
{
    public override bool MayLeaveProblems => true;

    protected override void Apply(PathEnd end, ValueWriter writer, ValueParser parser, Action<string> note)
    {
        if (end.Value?.Unwrapped is not FileValue { Slot.Form: SlotForm.List } list)
            throw new TenonException("It is no list.");
        Append(list, writer, () => writer.Builder.NewRow(list));
    }
}

/// <summary>Removes a row of a list by its index, or that of a dictionary by its key.</summary>
internal sealed class RowRemoval(SourcePath field) : ValueEdit(field)
{
    protected override void Apply(PathEnd end, ValueWriter writer, ValueParser parser, Action<string> note)
    {
        var value = end.Value ?? throw new TenonException(end.WhyAbsent);
        if (!Field.Text.EndsWith(']'))
            throw new TenonException($"Name a row, as in {Field.Text}[0].");
        var row = value.Index >= 0 ? value : value.Outer!;
        writer.Arrange(row.Outer!, [.. Enumerable.Range(0, row.Outer!.Count!.Value).Where(index => index != row.Index)]);
    }
}
