using Tenon.Model.Migration;
using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Renames;

/// <summary>Gives an alias another name in every scope: in tables, in fields that hold its id, and in command files.</summary>
internal sealed partial class AliasRename : Rewrite
{
    private readonly string _from;
    private readonly string _to;
    private readonly string[] _defined;

    /// <exception cref="TenonException">A name cannot be stored, the two are the same, or tables define both.</exception>
    public AliasRename(MigrationScope scope, string from, string to)
        : base(scope)
    {
        (_from, _to) = (from, to);
        if (from.Trim().Length == 0 || to.Length == 0 || to != to.Trim() || to.Any(char.IsControl))
            throw new TenonException("The name of an alias cannot be empty, start or end with a space, or hold a control character.");
        if (from == to)
            throw new TenonException("The two names are the same.");
        _defined = AliasIndex.Of(scope.Project).Aliases.Select(alias => alias.Name).ToArray();
        if (_defined.Any(IsOld) && _defined.Any(IsNew) && !scope.Merges)
            throw new TenonException($"The project has both aliases, '{from}' and '{to}', so they would collide. {Hints.Merge}");
    }

    public override IEnumerable<string> OldNames => _defined.Where(IsOld).Prepend(_from).Distinct();

    protected override IEnumerable<string> Extensions => ScriptData;

    public override void Visit(RewriteContext context)
    {
        var tables = StoredTable.In(context.File, context.View.Graph).ToArray();
        foreach (var names in tables.Select(table => table.Names))
        {
            if (names.Any(name => IsOld(name.Value.Text.Trim()))
                && names.FirstOrDefault(name => IsNew(name.Value.Text.Trim())).Layer != null
                && names.FirstOrDefault(name => name.Layer!.File == context.File) is { Layer: not null } own)
            {
                context.Leave(own.Value, _from, $"The table now has '{_to}' twice. Move the objects into one entry.");
            }
        }

        // An override beyond the end of its list can come into effect again, so it is renamed too.
        var overridden = tables.Where(table => table.Item.Instance != null)
            .SelectMany(table => table.Item.Overrides)
            .Where(change => StoredTable.IsName(change.Path))
            .Select(change => change.Value);
        foreach (var name in tables.Where(table => table.Item.Instance == null)
            .SelectMany(table => table.Names, (_, name) => name.Value)
            .Concat(overridden))
        {
            Rename(context, name, StoredTable.NameOf(name));
        }

        var uses = AliasUse.In(context.View).ToArray();
        foreach (var use in uses.Where(use => use.IsCertain))
            Rename(context, use.Value, use.Value.Text);
        foreach (var use in uses.Where(use => !use.IsCertain && IsOld(use.Value.Text)))
        {
            context.ReportUnknownOwner(use.Value, _from, UnknownOwner.OfObject(Scope, use.Item)
                ?? new UnknownOwner("the type of its field is not on disk"));
        }

        // What is not in effect now, and presets.
        foreach (var (value, _) in StoredLink.In(context.View).Select(link => link.Alias).OfType<(YamlNode, string)>())
            Rename(context, value, value.Text);
        var judged = new HashSet<int>(uses.Select(use => use.Value.Index));
        foreach (var set in context.Properties)
        {
            foreach (var property in set.Items.Where(property => !judged.Contains(property.Value.Index)
                && (StoredTable.IsName(property.Path) || property.Path.EndsWith("." + AliasUse.Key, StringComparison.Ordinal))))
            {
                VisitProperty(context, set, property);
            }
        }
    }

    public override void Conclude(MigrationPlan plan)
    {
        var isNewDefined = _defined.Any(IsNew);
        if (plan.FoundNothing && !isNewDefined && !_defined.Contains(_to))
            throw new TenonException($"The project has no alias '{_from}'.{Suggestions.DidYouMean(_from, _defined)}");
        plan.JudgeNewName(_to, isExpected: isNewDefined);
        if (plan.Changes.Count > 0 && _defined.Any(IsOld))
            plan.Notes.Add(new Remark($"Scripts are not changed. Run 'tenon generate' if they use the constant for '{_from}'."));
    }

    private bool IsOld(string name) => new AliasId(name) == _from;

    // A new name that differs only in letter case is the same alias.
    private bool IsNew(string name) => new AliasId(name) == _to && !IsOld(name);

    private void VisitProperty(RewriteContext context, StoredProperties set, Modification property)
    {
        var (value, steps) = (property.Value, set.Resolve(property.Path));
        if (StoredTable.IsName(property.Path) ? set.Class?.Is("Tenon." + AliasScripts.Table) == true
            : steps.Slot != null && steps.Keys[^1].Layout.Lineage.Type.Is("Tenon.AliasId"))
        {
            Rename(context, value, StoredTable.NameOf(value));
        }
        else if (steps.Slot == null && IsOld(value.Text) && !context.IsSet(value))
        {
            context.Leave(value, _from,
                $"{PropertyPath.ForPeople(property.Path)} holds '{_from}'. It is left, since it is not known to be an alias.");
        }
    }

    private void Rename(RewriteContext context, YamlNode value, string name)
    {
        if (IsOld(name))
            context.Set(value, _to, _from);
        else if (IsNew(name))
            context.FoundNewName(value);
    }
}
