using System.Text.RegularExpressions;
using Tenon.Inspection;

namespace Tenon.Workspace.Values;

/// <summary>
/// Gives a value whose type is not on disk a slot that follows what is stored, so that the same nodes show and edit it. Each
/// slot is one level deep: its parts are opaque in turn.
/// </summary>
internal static class RawValues
{
    private static readonly TypeRef NoType = new TypeRef(TypeRefKind.Unresolved, "", "?");

    /// <summary>What holds objects together, or only serves the editor. Changing it by hand would break the file.</summary>
    private static readonly HashSet<string> Wiring = new HashSet<string>((
        "m_ObjectHideFlags m_CorrespondingSourceObject m_PrefabInstance m_PrefabAsset m_PrefabParentObject m_PrefabInternal "
        + "m_GameObject m_EditorHideFlags m_Script m_EditorClassIdentifier m_Component m_Children m_Father m_RootOrder "
        + "m_Enabled m_Name serializedVersion").Split(' '));

    private static readonly HashSet<string> Texts = new HashSet<string>(
        "m_Name m_Text m_text m_TagString m_MethodName m_StringArgument m_TargetAssemblyTypeName".Split(' '));

    /// <summary>Eight hex digits for each item. Eight that make a plain number are taken for one.</summary>
    private static readonly Regex MayBePacked = new Regex("^(?![1-9][0-9]{7}$)([0-9a-f]{8})+$");

    private static readonly Choice[] Masks = { new Choice("Nothing", 0m), new Choice("Everything", (decimal)uint.MaxValue) };

    /// <summary>Whether a key of an object holds its own data.</summary>
    public static bool IsData(string key) => !Wiring.Contains(key);

    /// <summary>Whether the schema says nothing about what is in a slot.</summary>
    public static bool IsOpaque(Slot slot) => slot is { Form: SlotForm.Leaf, IsSaved: true, Shape: null, Parts: { Count: 0 } }
        && slot.Kinds is ValueKinds.None or ValueKinds.Other && !slot.Type.IsPrimitive;

    /// <summary>The same for a value. A list that is one run of digits cannot be split without the size of its items.</summary>
    public static bool IsOpaque(FileValue value) => IsOpaque(value.Slot)
        || (value.Slot.Item is { } item && IsOpaque(item) && value.Base.IsScalar && !value.Base.Raw.IsEmpty);

    /// <summary>Some objects with a choice of the stored fields that all of them have.</summary>
    public static FileValue[] Fields(IReadOnlyList<StoredObject> owners, Func<IEnumerable<string>, IEnumerable<string>> choose)
    {
        var roots = owners.Select(owner => new FileValue(owner, Part(""))).ToArray();
        var registry = ManagedReferenceEntry.RegistryOf(roots[0].Base);
        var keys = roots.Select(root => new RawShape(root).Keys).Aggregate((a, b) => a.Intersect(b).ToArray());
        var slot = Mapping(roots[0].Slot, NoType, choose(keys.Where(key => !(key == registry.Key && registry["RefIds"].Exists))));
        return owners.Select(owner => new FileValue(owner, slot)).ToArray();
    }

    /// <summary>The stored fields of objects that their script does not declare.</summary>
    public static FileValue[] Undeclared(IReadOnlyList<FileValue> roots)
    {
        var declared = new HashSet<string>(roots[0].Plans.PlanOf(roots[0].Slot.Type).Saved
            .SelectMany(member => member.Slot!.FormerKeys.Append(member.Slot.Key))
            .Append(ManagedReferenceEntry.RegistryOf(roots[0].Base).Key));
        return Fields(roots.Select(root => root.Owner).ToArray(), keys => keys.Where(IsData).Except(declared));
    }

    /// <summary>What managed references hold, whatever its class; null where they hold nothing, or different things.</summary>
    public static FileValue[]? Held(IReadOnlyList<FileValue> references)
    {
        if (references.Select(reference => reference.StoredClass?.FullName).Distinct().ToArray() is not { Length: 1 } names
            || names[0] == null)
        {
            return null;
        }

        var slot = Mapping(Part(""), references[0].StoredClass!, new RawShape(references[0].HeldAs(Part(""))).Keys);
        return references.Select(reference => reference.HeldAs(slot)).ToArray();
    }

    public static FileValue[] Refine(FileValue[] values, ProjectSettings settings)
    {
        var shape = new RawShape(values[0]);
        var slot = SlotOf(values[0], shape, settings);
        if (values.Skip(1).Any(value => new RawShape(value).ToString() != shape.ToString()))
            slot = Fixed(values[0].Slot, "The selected objects store different things here.");
        var refined = values.Select(value => value.As(slot)).ToArray();
        return slot.Form == SlotForm.Managed ? Held(refined) ?? refined : refined;
    }

    /// <summary>The value with a slot that follows what is stored, where its type says nothing; otherwise the value itself.</summary>
    public static FileValue Refine(FileValue value) => IsOpaque(value) ? value.As(SlotOf(value, new RawShape(value), null)) : value;

    /// <summary>A slot, one level deep, for a value that is about to be written where the type says nothing.</summary>
    public static Slot SlotLike(Slot old, YamlValue value) => value switch
    {
        { IsReference: true } => Like(old, SlotForm.Leaf, TypeRef.UnityObject, ValueKinds.Object),
        { IsSequence: true } => Like(old, SlotForm.List, old.Type, ValueKinds.List, list => list.Item = Part("")),
        { Text: not null } => Like(old, SlotForm.Leaf, NoType, ValueKinds.None),
        { Children: [("rid", _)] } => Like(old, SlotForm.Managed, old.Type, ValueKinds.Polymorphic),
        _ => Mapping(old, old.Type, value.Children.Select(child => child.Key)),
    };

    private static Slot SlotOf(FileValue value, RawShape shape, ProjectSettings? settings)
    {
        var (old, keys) = (value.Slot, shape.ToString());
        if (shape.IsReference)
            return Like(old, SlotForm.Leaf, old.Type == NoType ? TypeRef.UnityObject : old.Type, ValueKinds.Object);
        if (value.Owner.Item.Instance != null && value.Base.IsScalar
            && (shape.IsList ? !value.Base.Raw.IsEmpty : MayBePacked.IsMatch(value.Base.Text)))
        {
            return Fixed(old, "It may be a packed list, which cannot be overridden without its script.");
        }

        if (shape.IsList)
            return Like(old, SlotForm.List, old.Type, ValueKinds.List, list => list.Item = Part(""));
        if (!shape.IsMapping)
        {
            return value.Stored.Layer == null && !value.BaseOrInitial.Exists
                ? Fixed(old, "It is not in the file yet. Save the object once in Unity.")
                : Scalar(value, settings);
        }

        if (keys == "rid")
            return Like(old, SlotForm.Managed, old.Type, ValueKinds.Polymorphic, slot => slot.WhyFixed = "Its type is not on disk.");
        // Overrides are sorted by name.
        var vector = keys switch
        {
            "x y" => "Vector2",
            "x y z" => "Vector3",
            "x y z w" or "w x y z" => "Vector4",
            "r g b a" or "a b g r" => "Color",
            _ => null,
        };
        if (vector == null || value.BaseOrInitial.Any(part => !part.IsScalar))
            return Mapping(old, old.Type, shape.Keys);
        var known = value.Plans.Slots.Saved(old.Key, TypeRef.Engine("UnityEngine." + vector));
        return Like(old, SlotForm.Leaf, known.Type, known.Kinds, slot => slot.Parts = known.Parts);
    }

    private static Slot Scalar(FileValue value, ProjectSettings? settings)
    {
        var (old, isOwn, number) = (value.Slot, value.Slot.Type == NoType, value.Stored.Value.Or(value.BaseOrInitial).Integer);
        Slot Typed(string type, ValueKinds kinds, NameList? list = null, Func<(string Name, long Id), object>? stored = null) =>
            Like(old, SlotForm.Leaf, TypeRef.Library("System." + type), kinds, slot => slot.Names =
                list != null && settings != null && ProjectNames.Of(settings, list.Value) is { } names
                    ? new EnumInfo(slot.Type.FullName, old.Key == "m_Bits", (old.Key == "m_Bits" ? Masks : Array.Empty<Choice>())
                        .Concat(names.Select(entry => new Choice(entry.Name, stored!(entry)))))
                    : null);
        return (isOwn ? old.Key : "") switch
        {
            "m_Enabled" or "m_IsActive" or "m_BoolArgument" when number is 0 or 1 =>
                Typed("Boolean", ValueKinds.Boolean),
            "m_Layer" when number != null =>
                Typed("Int32", ValueKinds.Integer, NameList.Layers, layer => (decimal)layer.Id),
            "m_Bits" when number != null =>
                Typed("UInt32", ValueKinds.Integer, NameList.Layers, layer => (decimal)(1L << (int)layer.Id)),
            "m_TagString" => Typed("String", ValueKinds.Text, NameList.Tags, tag => tag.Name),
            var key when Texts.Contains(key) => Typed("String", ValueKinds.Text),
            _ => Like(old, SlotForm.Leaf, NoType, ValueKinds.None),
        };
    }

    private static Slot Mapping(Slot old, TypeRef type, IEnumerable<string> keys) => Like(old, SlotForm.Parts, type, ValueKinds.Record,
        slot => slot.Parts = keys.Where(key => key != "serializedVersion").Select(Part).ToArray());

    private static Slot Fixed(Slot old, string reason) =>
        Like(old, SlotForm.Leaf, NoType, ValueKinds.None, slot => slot.WhyFixed = reason);

    private static Slot Part(string key) => new Slot(key, SlotForm.Leaf, NoType, ValueKinds.None) { Initial = null, IsRaw = true };

    private static Slot Like(Slot old, SlotForm form, TypeRef type, ValueKinds kinds, Action<Slot>? complete = null)
    {
        var slot = new Slot(old.Key, form, type, kinds)
        {
            FormerKeys = old.FormerKeys,
            Origin = old.Origin,
            Initial = null,
            IsRaw = true
        };
        complete?.Invoke(slot);
        return slot;
    }
}
