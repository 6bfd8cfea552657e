using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Gives a field another name, in the class that declares it and all that derive from that.</summary>
    internal sealed class FieldRename : Rewrite
    {
        private readonly MemberName _name;
        private readonly TypeSchema _owner;
        private readonly string _declaredKey;
        private readonly string[] _oldKeys;
        private readonly string _newKey;
        private readonly FieldSites _sites;

        /// <exception cref="TenonException">The class has neither name, or both.</exception>
        public FieldRename(MigrationScope scope, string from, string to, string? assembly = null)
            : base(scope)
        {
            _name = new MemberName(scope, "field", from, to, assembly);
            var layout = LayoutOf(_name.Owner);
            if (FieldResolver.IsEngineKey(_name.New) && layout.Lineage.DerivesFrom(TypeRef.UnityObject.FullName) != Answer.No)
                throw new TenonException($"'{_name.New}' is one of Unity's own keys in every script's data. Choose another name.");
            var (old, renamed) = (Find(layout, _name.Old), Find(layout, _name.New));
            var field = renamed ?? old ?? throw Unknown(layout);
            if (old != null && renamed != null && old != renamed && !scope.Merges)
            {
                throw new TenonException(
                    $"{_name.OwnerName} has both '{_name.Old}' and '{_name.New}', so their data would collide. {Hints.Merge}");
            }

            // With the property's name alone, the other name can be the same field.
            var isRenamed = renamed != null && (old != renamed || _name.New == field.Declaration.Name);
            _declaredKey = field.Declaration.Name;
            _newKey = isRenamed ? _declaredKey : old == renamed ? _name.New : FieldKeys.Renamed(field, _name.New);
            _oldKeys = isRenamed ? FieldKeys.Former(field, _name.Old).Where(key => key != _newKey).ToArray() : new[] { _declaredKey };
            MergedKey = isRenamed && old != field ? old?.Declaration.Name : null;
            _owner = layout.Lineage.Levels.Select(level => level.Definition)
                .TakeWhile((level, index) => index == 0 || LayoutOf(level.AsRef()).Saved.Count(IsDeclared) == layout.Saved.Count(IsDeclared))
                .Last();
            var aliases = isRenamed ? _oldKeys.Append(_name.Old).ToArray() : new[] { _newKey, _name.New };
            Schema = new AliasedSchema(scope.Schema, (type, declaration) =>
                IsOwner(type) && PropertyPath.ForPeople(declaration.Name) == FieldKeys.MemberOf(field) ? aliases : Array.Empty<string>());
            _sites = new FieldSites(scope, _oldKeys, _newKey, NewKeyOf);
        }

        public override IEnumerable<string> OldNames => _oldKeys;

        protected override IEnumerable<string> Extensions => ScriptData;

        /// <summary>The key of a field that the class still has, and whose data is to move.</summary>
        private string? MergedKey { get; }

        public override void Visit(RewriteContext context) => _sites.Visit(context);

        public override void Conclude(MigrationPlan plan)
        {
            plan.JudgeNewName(_name.New, isExpected: _declaredKey == _newKey);
            if (plan.Changes.Count == 0)
                return;
            var owner = TypeRef.ForPeople(_owner.FullName);
            if (_owner.FullName != _name.Owner.FullName)
                plan.Notes.Add(new Remark($"The field is declared in {owner}, so the rename covers every class that derives from that."));
            if (_declaredKey != _newKey)
                plan.Notes.Add(new Remark($"Now rename {owner}.{_name.Old} in the code, before Unity saves these files."));
        }

        private static SavedField? Find(SavedLayout layout, string name) =>
            layout.Saved.LastOrDefault(field => field.Declaration.Name == name)
            ?? layout.Saved.LastOrDefault(field => FieldKeys.MemberOf(field) == name);

        private SavedLayout LayoutOf(TypeRef type) =>
            new SavedLayout(Scope.Schema, new SerializationRules(Scope.Schema, Scope.Project.Settings.Version), type);

        private bool IsDeclared(SavedField field) => field.Declaration.Name == _declaredKey;

        private bool IsOwner(TypeSchema type) => type.FullName == _owner.FullName && type.Assembly == _owner.Assembly;

        private TenonException Unknown(SavedLayout layout)
        {
            var unsaved = new[] { _name.New, _name.Old }.SelectMany(name => new[] { name, FieldSchema.BackingFieldOf(name) })
                .Select(key => layout[key]).FirstOrDefault(field => field?.WhyNotSaved != null);
            return new TenonException(unsaved != null
                ? $"Unity does not save {_name.OwnerName}.{FieldKeys.MemberOf(unsaved)}: {unsaved.WhyNotSaved}."
                : $"{_name.OwnerName} has no field '{_name.Old}', and none called '{_name.New}'." + Suggestions.DidYouMean(
                    Suggestions.Nearest(_name.Old, layout.Saved.Select(FieldKeys.MemberOf))
                    ?? Suggestions.Nearest(_name.New, layout.Saved.Select(FieldKeys.MemberOf))));
        }

        private string? NewKeyOf(RewriteContext context, YamlNode node, SavedLayout layout, string key)
        {
            if (!layout.Lineage.Levels.Any(level => IsOwner(level.Definition)) || layout[key] is not { WhyNotSaved: null } field
                || !(IsDeclared(field) || key == MergedKey))
            {
                return null;
            }

            if (key != _newKey && layout.Saved.Count(other => IsDeclared(other) || other.Declaration.Name == _newKey) > 1)
            {
                context.Stop(node, key, $"{layout.Lineage.Type} or one of its bases has another field called "
                    + $"'{_name.Old}' or '{_name.New}', so their data would collide.");
            }

            return _newKey;
        }
    }
}
