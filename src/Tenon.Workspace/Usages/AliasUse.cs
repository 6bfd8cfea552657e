namespace Tenon.Workspace.Usages;

/// <summary>A stored <see cref="AliasId"/> that is not empty: in a field at any depth, a callback's argument, or an override.</summary>
internal sealed class AliasUse
{
    public const string Key = nameof(AliasId.alias);

    private const string Suffix = "." + Key;

    private AliasUse(YamlNode value, UnityObject item, string path, bool isCertain) =>
        (Value, Item, Path, IsCertain) = (value, item, path, isCertain);

    public YamlNode Value { get; }

    public UnityObject Item { get; }

    /// <summary>The property path of the id.</summary>
    public string Path { get; }

    /// <summary>False where it only looks like one, since its class is not on disk.</summary>
    public bool IsCertain { get; }

    /// <summary>The scope that it is looked up in; null where a script of the user's decides that.</summary>
    public string? Scope =>
        AliasScripts.Is(Item.Definition, AliasScripts.Entity) || AliasScripts.Is(Item.Definition, AliasScripts.Trigger)
        ? StoredTable.ScopeOf(Item) : null;

    public static IEnumerable<AliasUse> In(AssetView view)
    {
        var stored = view.Behaviours.SelectMany(behaviour => behaviour.Body.Descendants(Key),
            (behaviour, value) => Find(view, value, new UnityObject(view.File, behaviour), PropertyPath.Of(value)));
        var overridden = view.File.Instances.SelectMany(instance => instance.Modifications
            .Where(change => change.Path.EndsWith(Suffix, StringComparison.Ordinal))
            .Select(change => view.TargetOf(instance, change) is { } item ? Find(view, change.Value, item, change.Path) : null));
        var arguments = (view.Schema.UsesTenon() ? StoredLink.In(view) : Enumerable.Empty<StoredLink>()).Select(link =>
            link is { Item: { } item, Alias: var (value, path) } && value.Text.Length > 0 && !link.IsPassed
                ? new AliasUse(value, item, path, isCertain: true) : null);
        return stored.Concat(overridden).Concat(arguments).OfType<AliasUse>();
    }

    private static AliasUse? Find(AssetView view, YamlNode value, UnityObject item, string path)
    {
        if (value.Text.Length == 0 || !path.EndsWith(Suffix, StringComparison.Ordinal))
            return null;
        path = path[..^Suffix.Length];
        if (AliasScripts.Is(item.Definition, AliasScripts.Entity))
            return new AliasUse(value, item, path, isCertain: true);
        var field = view.Fields.Resolve(item, path);
        var isOtherType = field.Type is { Kind: TypeRefKind.Named, FullName: not "Tenon.AliasId" }
            or { Kind: TypeRefKind.Unresolved, SimpleName: not nameof(AliasId) };
        if (field.IsRead == Answer.No || isOtherType)
            return null;
        var isCertain = field.Type?.Kind == TypeRefKind.Named;
        return isCertain || item.Instance != null || value.Parent.Count == 1 ? new AliasUse(value, item, path, isCertain) : null;
    }
}
