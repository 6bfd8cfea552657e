using Tenon.Inspection;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>
/// Writes a value to an object of a prefab instance as Unity would: one override for each leaf that differs from the prefab.
/// </summary>
/// <param name="owner">The object.</param>
/// <param name="builder">What the value was put together with.</param>
/// <param name="edits">The edits to the object's file.</param>
/// <param name="staysOverridden">Whether an override stays although the prefab has that value.</param>
internal sealed class OverrideWriter(EditedObject owner, ValueBuilder builder, PendingEdits edits, Func<Modification, bool> staysOverridden)
{
    private readonly UnityObject _item = owner.Item;
    private readonly HashSet<Modification> _written = [];
    private readonly HashSet<long> _entered = [];

    public void Put(FileValue at, YamlValue value) => Put(at, at.In(new StoredObject(owner.View, _item.WithoutOverrides())), value);

    /// <param name="own">The value as the instance has it now.</param>
    /// <param name="inherited">The value as it would be with none of the instance's overrides.</param>
    /// <param name="value">What it is to be.</param>
    private void Put(FileValue own, FileValue inherited, YamlValue value)
    {
        if (RawValues.IsOpaque(own))
        {
            var slot = RawValues.SlotLike(own.Slot, value);
            (own, inherited) = (own.As(slot), inherited.As(slot));
        }

        if (own.Slot.Form == SlotForm.Managed)
            PutManaged(own, inherited, UnityYaml.ManagedIdOf(value) ?? UnityYaml.NullId);
        else if (value.IsSequence)
            PutList(own, inherited, value);
        else if (value.Text != null || value.IsReference)
            PutLeaf(own.KnownPaths, value, own.Slot, builder.Present(inherited));
        else
            PutParts(own, inherited, value);
    }

    private void PutList(FileValue own, FileValue inherited, YamlValue value)
    {
        var (before, after) = (own.Count ?? 0, value.Children.Count);
        var sizePaths = Array.ConvertAll(own.KnownPaths, path => path + PropertyPath.SizeSuffix);
        PutLeaf(sizePaths, Numbers.Text(after), null, inherited.Count is { } count ? (YamlValue)Numbers.Text(count) : null);
        for (var row = 0; row < after; row++)
            Put(own.Item(row), inherited.Item(row), value.Children[row].Value);

        // A row that goes takes its overrides along, and one that comes must not revive those that Unity has kept of an earlier one.
        for (var row = Math.Min(before, after); row < Math.Max(before, after); row++)
            RemoveUnwritten(own.Item(row));
    }

    private void PutParts(FileValue own, FileValue inherited, YamlValue value)
    {
        foreach (var part in Digest.IsTooDeep(own) ? [] : own.Children.Cast<FileValue>())
        {
            if (value[part.Slot.Key] is { } wanted)
                Put(part, inherited.Child(part.Slot), wanted);
            else if (builder.Present(inherited.Child(part.Slot)) is null or { Text: null, IsSequence: false, Children: [] })
                RemoveUnwritten(part);
            else
                throw new TenonException($"What {part.Name} is to be is not known, so it cannot be overridden.");
        }
    }

    private void PutManaged(FileValue own, FileValue inherited, long id)
    {
        PutLeaf(own.KnownPaths, id.ToInvariant(), null, inherited.ManagedId is { } held ? (YamlValue)held.ToInvariant() : null);
        if (!builder.Objects.TryGetValue(id, out var made) || !_entered.Add(id))
            return;
        ManagedRegistries.RequireCurrentLayout(_item.Origin.File, _item.Definition);
        var inheritedClass = inherited.Owner.Item.ManagedTypeOf(id) is { } type ? (YamlValue)UnityYaml.OverrideClass(type) : null;
        PutLeaf([PropertyPath.ManagedReference(id)], UnityYaml.OverrideClass(made.Class), null, inheritedClass);
        var slot = owner.Plans.RecordOf(owner.Plans.Schema.FindMoved(made.Class.Assembly, made.Class.FullName)?.AsRef() ?? made.Class);
        PutParts(own.HeldAs(slot, id), inherited.HeldAs(slot, id), made.Data);
    }

    private void PutLeaf(string[] paths, YamlValue value, Slot? slot, YamlValue? inherited)
    {
        var present = paths.Select(_item.Overrides.Find).FirstOrDefault(change => change != null);
        var isInherited = IsSame(value, inherited, slot);
        if (present != null)
            _written.Add(present);
        if (isInherited && (present == null || !staysOverridden(present)))
        {
            if (present != null)
                edits.Yaml.Remove(present.Node);
            return;
        }

        if (present != null && IsSame(value, YamlValue.From(value.IsReference ? present.Reference : present.Value), slot))
            return;
        if (builder.Packed.Contains(value))
        {
            throw new TenonException(
                $"{PropertyPath.ForPeople(paths[0])} may be a packed list, which cannot be overridden without its script.");
        }

        edits.Documents.AddStubFor(value, builder);
        if (present == null)
        {
            edits.Overrides.Add(_item, paths[0], value);
            return;
        }

        edits.Yaml.Set(present.Value, value.IsReference ? "" : value);
        if (!UnityYaml.Same(YamlValue.From(present.Reference), value.IsReference ? value : UnityYaml.Null))
            edits.Yaml.Set(present.Reference, value.IsReference ? value : UnityYaml.Null);
    }

    private void RemoveUnwritten(FileValue value)
    {
        foreach (var change in value.Overrides.Where(_written.Add))
            edits.Yaml.Remove(change.Node);
    }

    private static bool IsSame(YamlValue value, YamlValue? other, Slot? slot)
    {
        if (value.IsReference)
            return other != null && UnityYaml.Same(value["fileID"], other["fileID"]) && UnityYaml.Same(value["guid"], other["guid"]);
        return value.Text == other?.Text || (slot?.Kinds == ValueKinds.Real && other?.Text is { } text
            && StoredScalars.Parse(text, slot) is double real && real.Equals(StoredScalars.Parse(value.Text!, slot)));
    }
}
