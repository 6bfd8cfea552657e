using Tenon.Model.Migration;

namespace Tenon.Workspace.Renames;

/// <summary>Renames something that is known by a free text, which code and scripts' fields may hold too.</summary>
internal abstract class NameRename : Rewrite
{
    private readonly NameKind _kind;

    /// <exception cref="TenonException">A name cannot be stored, or the two are the same.</exception>
    protected NameRename(MigrationScope scope, NameKind kind, string noun, string from, string to)
        : base(scope)
    {
        (_kind, Noun, From, To) = (kind, noun, from, to);
        if (from.Length == 0 || to.Trim().Length == 0 || to.Any(char.IsControl))
            throw new TenonException($"The name of a {noun} cannot be empty, or hold a line break or another control character.");
        if (from == to)
            throw new TenonException("The two names are the same.");
    }

    public override IEnumerable<string> OldNames => new[] { From };

    protected string Noun { get; }

    protected string From { get; }

    protected string To { get; }

    public override void Conclude(MigrationPlan plan) => plan.Notes.AddRange(Scope.NameUses
        .Where(use => use.Kind == _kind && use.Is(name => name == From))
        .Select(use =>
            new Remark(use.Path, use.Line, $"{use.Call} still uses '{From}'. Change it in the code if it means this {Noun}.")));

    protected void Rename(RewriteContext context, IEnumerable<YamlNode> names)
    {
        foreach (var name in names)
        {
            if (name.HasText(From))
                context.Set(name, To, From);
            else if (name.HasText(To))
                context.FoundNewName(name);
        }
    }

    /// <summary>
    /// Points out the fields of scripts whose text is the old name, where their own name shows that they may mean it.
    /// </summary>
    protected void NoteFields(RewriteContext context, params string[] words)
    {
        foreach (var value in context.ScriptValues().Where(value => value.HasText(From) && !context.IsSet(value)))
        {
            var parent = value.Parent;
            var field = parent["propertyPath"].Exists ? parent["propertyPath"].Text : parent.IsSequence ? parent.Key : value.Key;
            if (words.Any(word => field.Contains(word, System.StringComparison.OrdinalIgnoreCase)))
            {
                context.Leave(value, From,
                    $"{PropertyPath.ForPeople(field)} holds the text '{From}'. It is left, since only its script knows what it means.");
            }
        }
    }
}
