namespace Tenon.Workspace.Renames;

/// <summary>Lets <c>rename type</c> take names without their namespace.</summary>
internal static class ShortTypeNames
{
    /// <summary>
    /// The two names in full. They are left as given unless both lack a namespace and the code has exactly one of them in exactly one
    /// namespace, since a bare name may also be that of a class which has moved into a namespace or out of one.
    /// </summary>
    public static (string From, string To) Complete(ISchema schema, string from, string to)
    {
        var (old, renamed) = (new TypeName(from), new TypeName(to));
        if (from == to || (from + to).IndexOfAny(['.', '+', '/']) >= 0 || old.FindIn(schema).Length + renamed.FindIn(schema).Length > 0)
            return (from, to);
        var found = old.FindLooselyIn(schema).Concat(renamed.FindLooselyIn(schema))
            .Where(type => type.Assembly != TypeRef.EngineAssembly).ToArray();
        var prefixes = found.Select(type => TypeRef.ForPeople(type.FullName)).Select(name => name[..(name.LastIndexOf('.') + 1)])
            .Distinct().ToArray();
        return prefixes switch
        {
            [] => (from, to),
            [var prefix] => (prefix + from.Trim(), prefix + to.Trim()),
            _ => throw new TenonException(
                $"The code has {string.Join(" and ", found.Select(type => TypeRef.ForPeople(type.FullName)))}. Give the full names."),
        };
    }
}
