using Tenon.Aliasing;

namespace Tenon.Workspace.Usages;

/// <summary>The methods with <c>[Command]</c> in a project's scripts, described as the runner describes loaded ones.</summary>
internal sealed class CommandCatalog
{
    private const string Mark = "Tenon.CommandAttribute";

    private readonly ISchema _schema;
    private readonly ILookup<AliasId, CommandSignature> _byName;

    public CommandCatalog(ISchema schema)
    {
        _schema = schema;
        _byName = schema.AllTypes.Where(entry => entry.Type.Mentions(Mark)).Select(entry => entry.Type.Schema)
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(CommandsOf).ToLookup(signature => new AliasId(signature.Name));
    }

    public IEnumerable<string> Names => _byName.Select(same => same.Key.Name);

    /// <summary>
    /// The commands that a line may call. Different runners can have different ones of one name, so these are all that the line
    /// fits, or else all of that name.
    /// </summary>
    public CommandSignature[] For(CommandLine line)
    {
        var named = line.Words.Count == 0 ? Array.Empty<CommandSignature>() : _byName[line.Words[0].Text].ToArray();
        return named.Where(signature => signature.Match(line, out _) == null).ToArray() is { Length: > 0 } fitting ? fitting : named;
    }

    /// <summary>Whether a word of a line, counted from the command at 0, is an alias for all of some commands, or for none.</summary>
    public static Answer IsAlias(IEnumerable<CommandSignature> commands, int word) =>
        commands.Select(command => command.ArgumentAt(word - 1)?.Kind switch
        {
            ArgumentKind.Alias => Answer.Yes,
            ArgumentKind.Unknown => Answer.Unknown,
            _ => Answer.No,
        }).Distinct().ToArray() is { Length: 1 } agreed ? agreed[0] : Answer.Unknown;

    // No runner takes a class that has one name twice.
    private CommandSignature[] CommandsOf(TypeSchema type)
    {
        var all = type.Methods.SelectMany(method => method.Attributes.Where(attribute => attribute.FullName == Mark)
            .Select(mark => Describe(type, method, mark["name"] ?? method.Name))).ToArray();
        foreach (var signature in all.GroupBy(one => new AliasId(one.Name)).Where(same => same.Count() > 1).SelectMany(same => same))
            signature.Fault = $"{signature.Method} cannot be a command: another method of its class is '{signature.Name}' too.";
        return all;
    }

    private bool IsUsable(TypeRef result) => result.Kind is TypeRefKind.Unresolved or TypeRefKind.Parameter
        ? result.SimpleName is not ("UniTask" or "UniTask`1" or "UniTaskVoid" or "Coroutine")
        : result.FullName is "System.Boolean" or "System.Threading.Tasks.Task" or "System.Threading.Tasks.Task`1"
            or "System.Threading.Tasks.ValueTask" or "System.Collections.IEnumerator" or "System.Collections.Generic.IEnumerator`1"
            || (!result.IsSystem && result.Kind == TypeRefKind.Named
                && new Lineage(_schema, result).IsAssignableTo(TypeRef.Library("System.Collections.IEnumerator")) != Answer.No);

    private CommandSignature Describe(TypeSchema type, MethodSchema method, string name) => new CommandSignature(
        name, $"{type.AsRef().SimpleName}.{method.Name}", method.Arguments.Select(Describe).ToArray(),
        method.Result == null || IsUsable(method.Result), isGeneric: method.TypeParameters.Length > 0);

    private CommandParameter Describe(FieldSchema parameter)
    {
        var isArray = parameter.Type is { Kind: TypeRefKind.Array, FullName: "[]" };
        var type = isArray ? parameter.Type.Arguments[0] : parameter.Type;
        var definition = _schema.Find(type.Assembly, type.FullName);

        // Where Tenon's package is absent, its scope class is an unresolved name.
        var name = type is { Kind: TypeRefKind.Unresolved, FullName: nameof(AliasScope) } ? typeof(AliasScope).FullName!
            : type.FullName;
        return new CommandParameter(parameter.Name, name,
            definition?.Category == TypeCategory.Enum ? ArgumentKind.Choice : KindOfMember(type))
        {
            IsArray = isArray,
            IsOptional = parameter.Initial != "",
            Choices = definition?.Fields.Where(field => field.Has(FieldTraits.Constant)).Select(field => field.Name).ToArray()
                ?? Array.Empty<string>(),
            IsFlags = definition?.HasAttribute("System.FlagsAttribute") == true,
        };
    }

    private ArgumentKind KindOfMember(TypeRef type)
    {
        if (type.Kind == TypeRefKind.Array || type.FullName.EndsWith('&'))
            return ArgumentKind.Unsupported;

        // The class library is not described, and may mean one of its enums.
        if (type.IsSystem)
        {
            return type.Is("System.Object") ? ArgumentKind.Alias
                : type.Arguments.Count > 0 || type.IsPrimitive ? ArgumentKind.Unsupported
                : ArgumentKind.Unknown;
        }

        return _schema.Find(type.Assembly, type.FullName)?.Category switch
        {
            null => ArgumentKind.Unknown,
            TypeCategory.Class or TypeCategory.Interface => ArgumentKind.Alias,
            _ => ArgumentKind.Unsupported,
        };
    }
}
