using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>What happens to the managed objects in a value that is read in order to be written again.</summary>
internal enum ManagedObjects
{
    /// <summary>The value points at the same objects.</summary>
    Share,

    /// <summary>The value gets objects of its own.</summary>
    Copy,

    /// <summary>The value points at the same objects, and brings what they hold now.</summary>
    Include,
}

/// <summary>
/// Puts together the new values of one edit, with the managed objects that they bring and the objects that they point at. It only
/// reads; a <see cref="ValueWriter"/> writes the result. Lists are not packed yet.
/// </summary>
internal sealed class ValueBuilder(StoredObject owner, IdSource ids)
{
    private readonly Dictionary<long, long> _copies = [];

    /// <summary>The managed objects that the values bring, by id.</summary>
    public Dictionary<long, (TypeRef Class, YamlValue Data)> Objects { get; } = [];

    /// <summary>The objects of prefab instances that the values point at, by id. One that is written needs a stub.</summary>
    public Dictionary<long, UnityObject> Targets { get; } = [];

    /// <summary>The texts that may be packed lists of a type that is not on disk. No override can stand for one.</summary>
    public HashSet<YamlValue> Packed { get; } = [];

    private TypePlans Plans => owner.Plans;

    /// <summary>A value as it is now, with its overrides; null where the file lacks it and its start is not known.</summary>
    /// <exception cref="TenonException">It holds something that cannot be written in another place.</exception>
    public YamlValue? Present(FileValue value, ManagedObjects objects = ManagedObjects.Share)
    {
        // A stored value moves as it is written, with the keys that no field reads.
        var isStored = value.Owner.Item.Instance == null && value.Owner.Item.File.Asset == owner.Item.File.Asset && value.Base.Exists;
        if (isStored && (objects == ManagedObjects.Share || !value.Base.Descendants("rid").Any()))
            return YamlValue.From(value.Base);

        value = RawValues.Refine(value);
        return value.Slot.Form switch
        {
            SlotForm.List => PresentList(value, objects),
            SlotForm.Managed => value.ManagedId is { } id ? UnityYaml.Managed(id < 0 ? id : Bring(id, value, objects)) : null,
            SlotForm.Leaf when value.Slot.Parts.Count == 0 => PresentLeaf(value),
            _ => PresentMapping(value, objects, keepsOtherKeys: isStored),
        };
    }

    /// <summary>What a new value of a slot holds.</summary>
    /// <exception cref="TenonException">Its type is not on disk.</exception>
    public static YamlValue Default(FileValue near, Slot slot) => new InitialValues(near.Root).Default(slot)
        ?? throw new TenonException("What a new row holds is not known, since its type is not on disk. Add the first one in Unity.");

    /// <summary>A new last row. One of a type that is not on disk is a copy of the row before, as in Unity.</summary>
    public YamlValue NewRow(FileValue list)
    {
        if (new InitialValues(list.Root).Default(list.Slot.Item!) is { } blank)
            return blank;
        var row = list.Count > 0 ? Present(list.Item(list.Count.Value - 1)) : EngineValues.NewRowOf(list.Slot.Key);
        return row ?? Default(list, list.Slot.Item!);
    }

    /// <summary>What a polymorphic slot holds for a new object of a class: a managed reference, or the wrapper around one.</summary>
    public YamlValue New(Slot slot, TypeRef type, YamlValue data)
    {
        if (slot.Form == SlotForm.Stable)
            (type, data) = (WrapperOf(type), YamlValue.Mapping((StableWrappers.ValueKey, data)));
        var id = NextId();
        Objects[id] = (type, data);
        if (slot.Form == SlotForm.Managed)
            return UnityYaml.Managed(id);
        return YamlValue.Mapping(
            [.. slot.Parts.Select((part, position) => (part.Key, position == 0 ? UnityYaml.Managed(id) : UnityYaml.Null))]);
    }

    /// <summary>The reference to an object of the owner's file.</summary>
    public YamlValue ReferenceTo(UnityObject item)
    {
        if (item.Instance != null)
            Targets[item.FileId] = item;
        return UnityYaml.Local(item.FileId);
    }

    private YamlValue? PresentList(FileValue list, ManagedObjects objects)
    {
        if (list.Count is not { } count)
            return null;
        var rows = Enumerable.Range(0, count).Select(row => Present(list.Item(row), objects)).ToArray();
        return rows.Contains(null)
            ? throw new TenonException(
                $"What row {Array.IndexOf(rows, null)} of {list.Name} holds is not known, so the list cannot be rewritten.")
            : YamlValue.Sequence(rows!);
    }

    private YamlValue? PresentLeaf(FileValue value)
    {
        var (held, stored) = (value.ReadHeld(), value.Stored);
        if (held is null or ObjectHandle)
            return Carry(value, stored);
        var node = stored.Value.Or(value.BaseOrInitial);
        if (!node.Exists || (stored.Layer == null && value.Outer!.Base.IsScalar && held is not Unknown))
            return held is Unknown ? null : (YamlValue)UnityYaml.Scalar(held, value.Slot, Plans);
        var text = YamlValue.From(node);
        if (value.Slot.WhyFixed != null && !node.Raw.IsEmpty)
            Packed.Add(text);
        return text;
    }

    private YamlValue PresentMapping(FileValue value, ManagedObjects objects, bool keepsOtherKeys)
    {
        var parts = Digest.IsTooDeep(value) ? [] : value.Children.Cast<FileValue>().ToArray();
        var entries = parts.Select(part => (part.Slot.Key, Present(part, objects)));
        var others = value.BaseOrInitial.Where(child => child.Key == "serializedVersion"
            || (keepsOtherKeys && !parts.Any(part => part.Base.Exists && part.Base.Index == child.Index)));
        var mapping = UnityYaml.Mapping(entries.Concat(others.Select(child => (child.Key, (YamlValue?)YamlValue.From(child))))
            .OrderBy(entry => entry.Key != "serializedVersion"));
        return value.BaseOrInitial.IsFlow && value.BaseOrInitial.First.Exists ? YamlValue.FlowMapping([.. mapping.Children]) : mapping;
    }

    // A reference that some layer stores, as the owner's file has to write it.
    private YamlValue Carry(FileValue value, LayerValue stored)
    {
        var reference = ObjectReference.From(stored.Reference);
        if (reference.IsNull)
            return UnityYaml.Null;
        if (!reference.IsLocal || stored.Layer!.File.Asset == owner.Item.File.Asset)
            return YamlValue.From(stored.Reference);
        var resolved = value.Owner.View.Graph.Follow(value.Owner.Item, stored);
        if (resolved.Incomplete is { } search)
            throw new TenonException($"What {value.Name} points at is not known, since {search.Cause}.");
        return resolved.Target is { Instance: not null } item ? ReferenceTo(item) : UnityYaml.Null;
    }

    private long Bring(long id, FileValue reference, ManagedObjects objects)
    {
        if (objects == ManagedObjects.Share)
            return id;
        if (_copies.TryGetValue(id, out var copy))
            return copy;
        var content = reference.Content as FileValue;
        if (content == null && objects == ManagedObjects.Include)
            return id;
        if (content == null || content.Depth > Digest.MaxDepth)
        {
            throw new TenonException(
                $"{reference.Name} cannot be copied, since its class {reference.MissingType} is not on disk or it lies too deep.");
        }

        _copies[id] = copy = objects == ManagedObjects.Copy ? NextId() : id;
        Objects[copy] = (reference.StoredClass!, Present(content, objects)!);
        return copy;
    }

    private long NextId() => ids.Next(62, id => !Objects.ContainsKey(id) && owner.Item.ManagedTypeOf(id) == null);

    private TypeRef WrapperOf(TypeRef type) =>
        StableWrappers.HomeOf(Plans.Schema, StableWrappers.IdOf(Plans.Schema.Find(type.Assembly, type.FullName)!)!)?.AsRef()
        ?? throw new TenonException($"The id of {type} is also that of another class.");
}
