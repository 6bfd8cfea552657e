namespace Tenon.Workspace.Checks;

/// <summary>Tells which field a stale key has become, where the file shows that.</summary>
internal static class RenamedField
{
    /// <summary>Sentences to append to a message. The <paramref name="entry"/> is absent for an override.</summary>
    public static string Advice(AssetView view, SavedLayout layout, string key, YamlNode entry)
    {
        var name = FieldKeys.MemberOf(key);

        // A field that is stored beside the key is not what that became.
        var mapping = entry.Exists ? entry.Parent : default;
        var unstored = layout.Saved
            .Where(field => !field.Declaration.FormerNames.Prepend(field.Declaration.Name).Any(known => mapping[known].Exists))
            .ToArray();
        var fitting = unstored.Where(field => FieldKeys.From(field, name).ContainsKey(key)
            && new StoredForms(view, layout, field, key).Fits(entry)).ToArray();
        var nearest = Suggestions.Nearest(name, fitting.Select(FieldKeys.MemberOf).Where(other => Suggestions.AreAlike(name, other)));
        var renamed = fitting.FirstOrDefault(field => FieldKeys.MemberOf(field) == name)
            ?? fitting.FirstOrDefault(field => FieldKeys.MemberOf(field) == nearest)
            ?? (unstored.Length == 1 && fitting.Length == 1 && TakesPlaceOf(layout, mapping, key, fitting[0]) ? fitting[0] : null);
        if (renamed == null)
            return Suggestions.DidYouMean(name, layout.Saved.Select(FieldKeys.MemberOf));

        // Between a field and a property of one name, only the keys tell old from new.
        return FieldKeys.MemberOf(renamed) == name ? Hints.RenameMember("field", layout.Lineage.Type, key, renamed.Member.Name)
            : Suggestions.DidYouMean(FieldKeys.MemberOf(renamed))
                + Hints.RenameMember("field", layout.Lineage.Type, name, FieldKeys.MemberOf(renamed));
    }

    // Unity stores fields in the order of the code, so a field that was only renamed is the one difference between the two.
    private static bool TakesPlaceOf(SavedLayout layout, YamlNode mapping, string key, SavedField field)
    {
        var registry = ManagedReferenceEntry.RegistryOf(mapping);
        return mapping.Where(entry => entry.Index != registry.Index && !FieldWalker.IsEngineKey(entry.Key))
            .Select(entry => entry.Key == key ? field : layout[entry.Key])
            .SequenceEqual(layout.Saved);
    }
}
