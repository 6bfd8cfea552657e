namespace Tenon.Workspace.Renames;

/// <summary>The methods that are renamed together: some overloads of one class, what they override, and what overrides those.</summary>
internal sealed class MethodFamily
{
    private readonly ISchema _schema;
    private readonly TypeRef? _interface;
    private readonly Func<MethodSchema, bool> _isChosen;
    private readonly HashSet<(string, string, string)> _roots = new HashSet<(string, string, string)>();

    /// <param name="schema">The project's types.</param>
    /// <param name="owner">The class that the user named, which may inherit the methods, or an interface.</param>
    /// <param name="names">The stored names, old and new.</param>
    /// <param name="isChosen">Tells the overloads that are meant.</param>
    public MethodFamily(ISchema schema, TypeRef owner, string[] names, Func<MethodSchema, bool> isChosen)
    {
        _schema = schema;
        _isChosen = isChosen;
        var levels = new Lineage(schema, owner).Levels;
        _interface = levels[0].Definition.Category == TypeCategory.Interface ? owner : null;
        var declaring = levels.Select(level => level.Definition)
            .FirstOrDefault(type => type.Assembly != TypeRef.EngineAssembly && type.Methods.Any(IsMember));
        Declared = declaring?.Methods.Where(IsMember).ToArray() ?? Array.Empty<MethodSchema>();
        foreach (var method in Declared)
            _roots.Add(RootOf(declaring!, method));

        bool IsMember(MethodSchema method) => names.Contains(method.Name) && isChosen(method);
    }

    /// <summary>The overloads under either name, in the nearest class that has any. An interface's are not in the schema.</summary>
    public IReadOnlyList<MethodSchema> Declared { get; }

    public bool IsOfInterface => _interface != null;

    /// <summary>
    /// Whether a method that <paramref name="declaring"/> declares, and that is called on a <paramref name="target"/>, is one.
    /// </summary>
    public bool Has(Lineage target, TypeSchema declaring, MethodSchema method) => _interface != null
        ? _isChosen(method) && target.IsAssignableTo(_interface) == Answer.Yes
        : _roots.Contains(RootOf(declaring, method));

    // The method at the top of a chain of overrides.
    private (string, string, string) RootOf(TypeSchema declaring, MethodSchema method)
    {
        var parameters = method.Parameters;
        foreach (var (level, definition) in new Lineage(_schema, declaring.AsRef()).Levels.Skip(1))
        {
            if (method.IsOverride && definition.Methods.FirstOrDefault(other => other.Name == method.Name
                && other.Parameters.Count == parameters.Count && other.Parameters.Zip(parameters,
                    (a, b) => Lineage.Same(a.Within(level, definition), b)).All(same => same != Answer.No)) is { } overridden)
            {
                (declaring, method) = (definition, overridden);
            }
        }

        return (declaring.Assembly, declaring.FullName, method.ToString());
    }
}
