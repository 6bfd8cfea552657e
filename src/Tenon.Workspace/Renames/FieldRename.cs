using Tenon.Model.Migration;

namespace Tenon.Workspace.Renames;

/// <summary>Gives a field another name, in the class that declares it and all that derive from that.</summary>
internal sealed class FieldRename : Rewrite
{
    private readonly MemberName _name;
    private readonly TypeSchema _owner;
    private readonly string _declaredKey;
    private readonly bool _isRenamed;
    private readonly FieldSites _sites;

    // Each old key with its new one.
    private readonly Dictionary<string, string> _keys;

    // The key of a field that the class still has, and whose data is to move.
    private readonly string? _mergedKey;

    /// <exception cref="TenonException">The class has neither name, or both.</exception>
    public FieldRename(MigrationScope scope, string from, string to, string? assembly = null)
        : base(scope)
    {
        _name = new MemberName(scope, "field", from, to, assembly);
        var layout = new SavedLayout(Schema, new SerializationRules(Schema, scope.Project.Settings.Version), _name.Owner);
        if (FieldWalker.IsEngineKey(_name.New) && layout.Lineage.DerivesFrom(TypeRef.UnityObject.FullName) != Answer.No)
            throw new TenonException($"'{_name.New}' is one of Unity's own keys in every script's data. Choose another name.");
        var (old, renamed) = (Find(layout, _name.Old), Find(layout, _name.New));
        var field = renamed ?? old ?? throw Unknown(layout);
        if (old != null && renamed != null && old != renamed && !scope.Merges)
        {
            throw new TenonException(
                $"{_name.OwnerName} has both '{_name.Old}' and '{_name.New}', so their data would collide. {Hints.Merge}");
        }

        // Both names mean one field where it has become a property, or the other way round.
        _isRenamed = renamed != null && (old != renamed || _name.New == field.Member.Name);
        _declaredKey = field.Declaration.Name;
        _mergedKey = old != field ? old?.Declaration.Name : null;
        _keys = _isRenamed ? FieldKeys.From(field, _name.Old) : FieldKeys.To(field, _name.New);
        _owner = layout.Lineage.Levels.Select(level => level.Definition).First(level => level.Fields.Contains(field.Member));
        var aliases = _keys.Keys.Concat(_isRenamed ? new[] { _name.Old } : _keys.Values.Append(_name.New)).ToArray();
        Schema = new AliasedSchema(scope.Schema,
            (type, member) => IsOwner(type) && member.Name == field.Member.Name ? aliases : Array.Empty<string>());
        _sites = new FieldSites(scope, _keys.Keys, _keys.Values, NewKeyOf);
    }

    public override IEnumerable<string> OldNames => _keys.Keys;

    protected override IEnumerable<string> Extensions => ScriptData;

    public override void Visit(RewriteContext context)
    {
        _sites.Visit(context);
        LinkSites.Rename(context, Scope, (PropertyPath.ForPeople(_name.Old), PropertyPath.ForPeople(_name.New)),
            (lineage, member) => LinkRename.IsOf(_owner, lineage, member));
    }

    public override void Conclude(MigrationPlan plan)
    {
        plan.JudgeNewName(_name.New, isExpected: _isRenamed);
        LinkRename.NoteProperty(plan, _name, _owner.Fields.FirstOrDefault(field => field.Name == _name.Old || field.Name == _name.New));
        if (plan.Changes.Count == 0)
            return;
        var owner = TypeRef.ForPeople(_owner.FullName);
        if (_owner.FullName != _name.Owner.FullName)
            plan.Notes.Add(new Remark($"The field is declared in {owner}, so the rename covers every class that derives from that."));
        if (!_isRenamed)
            plan.Notes.Add(new Remark($"Now rename {owner}.{_name.Old} in the code, before Unity saves these files."));
    }

    private static SavedField? Find(SavedLayout layout, string name) =>
        layout.Saved.LastOrDefault(field => field.Declaration.Name == name || field.Member.Name == name)
        ?? layout.Saved.LastOrDefault(field => FieldKeys.MemberOf(field) == name);

    private bool IsDeclared(SavedField field) => field.Declaration.Name == _declaredKey;

    private bool IsOwner(TypeSchema type) => type.FullName == _owner.FullName && type.Assembly == _owner.Assembly;

    private TenonException Unknown(SavedLayout layout)
    {
        var unsaved = new[] { _name.New, _name.Old }.SelectMany(name => new[] { name, FieldSchema.BackingFieldOf(name) })
            .Select(key => layout[key]).FirstOrDefault(field => field?.WhyNotSaved != null);
        if (unsaved == null
            && new[] { _name.Old, _name.New }.Any(name => Schema.IsInUnreadCode(_name.Owner.Assembly, _name.Owner.FullName, name)))
        {
            return new TenonException(
                $"The field of {_name.OwnerName} is under an #if. Add its symbol to \"defines\" in {TenonSettings.Path}.");
        }

        return new NotStoredException(unsaved != null
            ? $"Unity does not save {_name.OwnerName}.{FieldKeys.MemberOf(unsaved)}: {unsaved.WhyNotSaved}."
            : $"{_name.OwnerName} has no field '{_name.Old}', and none called '{_name.New}'." + Suggestions.DidYouMean(
                Suggestions.Nearest(_name.Old, layout.Saved.Select(FieldKeys.MemberOf))
                ?? Suggestions.Nearest(_name.New, layout.Saved.Select(FieldKeys.MemberOf))));
    }

    private string? NewKeyOf(RewriteContext context, YamlNode node, SavedLayout layout, string key)
    {
        if (!layout.Lineage.Levels.Any(level => IsOwner(level.Definition)))
        {
            return null;
        }

        var claims = FieldKeys.Claiming(layout, key);
        var others = claims.Where(field => field.Declaration.Name != _mergedKey
            && !layout.Saved.Any(own => IsDeclared(own) && own.Member == field.Member)).ToArray();
        if (others.Length == claims.Length || others.Any(field => field.Declaration.Name == key))
        {
            return null;
        }

        if (!_keys.TryGetValue(key, out var newKey))
            return key;
        if (others.Any(field => !node.Parent[field.Declaration.Name].Exists))
        {
            context.Stop(node, key,
                $"{FieldKeys.Shared(layout, key, claims)}, and only one would keep the value. Remove the other's former name.");
        }

        if (layout.Saved.Count(other => IsDeclared(other) || other.Declaration.Name == newKey) > 1)
        {
            context.Stop(node, key, $"{layout.Lineage.Type} or one of its bases has another field called "
                + $"'{_name.Old}' or '{_name.New}', so their data would collide.");
        }

        return newKey;
    }
}
