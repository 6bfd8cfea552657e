using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Finds the members of a stored value by the names that people use.</summary>
internal static class FieldLookup
{
    /// <summary>An object's fields: those of its script, or else what it stores.</summary>
    public static FileValue RootOf(StoredObject owner) => owner.HasScript ? owner.Open()! : StoredFieldsOf(owner);

    /// <summary>The members that are printed where none is named.</summary>
    public static IEnumerable<FileValue> Of(FileValue value)
    {
        var own = value.Children.Cast<FileValue>().Where(member => value.Parent != null || IsData(member));

        // What a base class that is not on disk declares is known only from the file.
        var isOpen = value is { Parent: null, Slot.Form: SlotForm.Record }
            && value.Plans.PlanOf(value.Slot.Type).Lineage.UnknownBase is { IsSystem: false };
        return isOpen ? RawValues.Undeclared([value])[0].Children.Cast<FileValue>().Concat(own) : own;
    }

    public static IEnumerable<string> NamesOf(FileValue value) => Of(value).Select(member => member.MemberName);

    /// <summary>The saved field of a class that has a name; null where there is none.</summary>
    public static FileValue? Declared(FileValue value, string name) => value.Slot.Form == SlotForm.Record
        && value.Plans.PlanOf(value.Slot.Type).Saved.FirstOrDefault(member => member.Name == name) is { } found
        ? value.Child(found.Slot!) : null;

    /// <summary>A member by its name. A key of the engine's, such as <c>m_Mass</c>, can also be given as <c>mass</c>.</summary>
    public static FileValue? Find(FileValue value, string name)
    {
        if (Declared(value, name) is { } declared)
            return RawValues.Refine(declared);
        var members = Of(value).Where(member => member.Slot.Origin == null);
        if (value.Parent == null)
            members = members.Concat(StoredFieldsOf(value.Owner).Children.Cast<FileValue>().Where(IsCommon));
        var found = members.FirstOrDefault(member => member.Slot.Key == name)
            ?? members.FirstOrDefault(member => member.Slot.Key.Equals("m_" + name, StringComparison.OrdinalIgnoreCase));
        return found == null ? null : RawValues.Refine(found);
    }

    public static string WhyAbsent(FileValue value, string name)
    {
        var owner = value.Parent == null ? "It" : SourcePath.NameOf(value);
        if (value.Owner.Item.Definition == null)
            return $"{ObjectPath.InModel} '{name}' is not among them.";
        if (value.Slot.Form == SlotForm.Record && value.Plans.Types.MembersNamed(value.Slot.Type, name).Any())
            return $"{owner} has '{name}', but Unity does not save it.";
        return $"{owner} has no field '{name}'.{Suggestions.DidYouMean(name, NamesOf(value))}";
    }

    private static FileValue StoredFieldsOf(StoredObject owner) => RawValues.Fields([owner], keys => keys)[0];

    private static bool IsData(FileValue member) => member.Slot.Origin != null || RawValues.IsData(member.Slot.Key)
        || (IsCommon(member) && member.Owner.Item.Shape?.ClassId != ClassIds.MonoBehaviour);

    // Every script's object stores both keys, but only a component can be disabled, and it goes by its GameObject's name.
    private static bool IsCommon(FileValue member) =>
        member.Slot.Key == (ObjectReference.From(member.Outer!.Base["m_GameObject"]).IsNull ? "m_Name" : "m_Enabled");
}
