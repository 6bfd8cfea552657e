using System.Text.RegularExpressions;
using Tenon.Model.Migration;

namespace Tenon.Workspace.Renames;

/// <summary>A member's old and new name as a user gives them: <c>Game.Door.speed</c> and <c>openSpeed</c>.</summary>
internal sealed class MemberName
{
    private static readonly Regex Syntax = new Regex($@"^(@?{TypeName.Identifier}|<{TypeName.Identifier}>k__BackingField)\z");

    /// <exception cref="TenonException">A name is malformed, or the code has no such class or is broken there.</exception>
    public MemberName(MigrationScope scope, string kind, string from, string to, string? assembly)
    {
        (from, to) = (from.Trim(), to.Trim());
        var dot = from.LastIndexOf('.');
        if (dot <= 0)
            throw new TenonException($"Give the {kind} with the name of its class, such as Game.Door.{from.TrimStart('.')}.");
        var prefix = from.Substring(0, dot + 1);
        var alone = to.StartsWith(prefix, System.StringComparison.Ordinal) ? to.Substring(prefix.Length) : to;
        if (alone.Contains('.'))
            throw new TenonException($"Give the new name alone, such as '{alone.Split('.').Last()}'. A {kind} keeps its class.");
        (Old, New) = (Checked(from.Substring(dot + 1)), Checked(alone));
        if (Old == New)
            throw new TenonException("The two names are the same.");

        var (schema, name) = (scope.Schema, new TypeName(from.Substring(0, dot)));
        var types = name.FindLooselyIn(schema, assembly);
        bool IsOwner(string type) => name.Match(type) == type || types.Any(found => found.FullName == type);

        if (scope.BrokenScripts.FirstOrDefault(problem =>
            schema.FileAt(problem.Path)?.TypeNames.Any(IsOwner) == true) is { } broken)
        {
            throw new TenonException($"The members of {name.Text} cannot be read. {broken}");
        }

        Owner = types.Length == 1 ? types[0] : throw new TenonException(types.Length == 0
            ? $"The code on disk has no class {name.Text}{(assembly == null ? "" : " in " + assembly)}.{name.Suggestion(schema)}"
            : $"The code has {string.Join(" and ", types.Select(type => $"{type.FullName} in {type.Assembly}"))}. "
                + "Choose one, with its namespace, --assembly or its type parameters.");

        string Checked(string member) =>
            Syntax.IsMatch(member) ? member.TrimStart('@') : throw new TenonException($"'{member}' is not the name of a {kind}.");
    }

    public TypeRef Owner { get; }

    public string OwnerName => TypeRef.ForPeople(Owner.FullName);

    public string Old { get; }

    public string New { get; }
}
