using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>
    /// Writes the renames that attributes in the project's own code declare, so that the files no longer need those. It also moves
    /// the data of members that Unity has come to save itself, and points each stable reference at the assembly that now has its id.
    /// </summary>
    internal sealed class PendingRenames : Rewrite
    {
        private readonly FormerName[] _attributes;
        private readonly ILookup<string, FormerName> _types;
        private readonly FieldSites _fields;
        private readonly CompiledScript[] _scripts;

        // The wrapper that each id should have, by its full name.
        private readonly Dictionary<string, Lazy<TypeRef?>> _homes = new Dictionary<string, Lazy<TypeRef?>>();

        /// <param name="scope">The project.</param>
        /// <param name="prefersNew">Whether a value under a former name is left unused where the present name has one too.</param>
        public PendingRenames(MigrationScope scope, bool prefersNew = false)
            : base(scope)
        {
            _attributes = FormerName.AllIn(scope).OrderBy(former => former.ToString(), StringComparer.Ordinal).ToArray();
            _types = _attributes.SelectMany(former => former.TypeNames.Distinct(), (former, name) => (former, name))
                .ToLookup(entry => entry.name, entry => entry.former);
            foreach (var (_, type) in scope.Schema.AllTypes)
            {
                if (StableWrappers.IdOf(type.FullName) is { } id)
                    _homes[type.FullName] = new Lazy<TypeRef?>(() => StableWrappers.HomeOf(scope.Schema, id)?.AsRef());
            }

            Schema = new AliasedSchema(scope.Schema,
                (type, field) => type.Assembly == TypeRef.EngineAssembly || field.Has(FieldTraits.Static) ? Array.Empty<string>()
                    : FieldKeys.Unloaded(field).Where(key => scope.Owns(type.Assembly) || FieldKeys.IsExtended(key)),
                stored => PresentOf(stored) is { Length: 1 } present ? present[0] : null);
            _fields = new FieldSites(scope, _attributes.SelectMany(former => former.Keys), Array.Empty<string>(), NewKeyOf)
            {
                Collisions = prefersNew ? Collisions.LeaveAll : Collisions.LeaveRepeats,
                FollowsCode = true,
            };

            // Only a class that came from a DLL can be stored as a hash.
            _scripts = _attributes.Where(former => former.Assembly != null && former.Assembly != former.Type.Assembly)
                .Select(former => new CompiledScript(scope, former.Name,
                    stored => stored.Assembly == former.Assembly && PresentOf(stored) is { Length: 1 } present ? present[0] : null))
                .ToArray();
        }

        public override IEnumerable<string> OldNames => _attributes.SelectMany(NamesOf).Concat(_homes.Keys).Distinct();

        // No attribute tells that a member once had a generated field.
        public override bool ReadsFiles => true;

        protected override IEnumerable<string> Extensions => ScriptData;

        public override void Visit(RewriteContext context)
        {
            _fields.Visit(context);
            LinkSites.FollowFormerNames(context, Scope);
            new TypeSites(context, (node, stored) =>
            {
                var present = PresentOf(stored);
                if (present.Length > 1)
                {
                    context.Stop(node, TypeRef.ForPeople(stored.FullName), $"{TypeRef.ForPeople(stored.FullName)} is the former name of "
                        + $"{string.Join(" and of ", present.Select(type => TypeRef.ForPeople(type.FullName)))}. "
                        + "Remove one of the attributes.");
                }

                return present.Length == 1 ? present[0] : null;
            }).Visit();
            foreach (var script in _scripts)
                script.Visit(context);
        }

        /// <summary>Each attribute, with why it must stay once the plan is carried out, or null where it can be deleted.</summary>
        public IEnumerable<(FormerName Attribute, string? WhyKept)> Verdicts(MigrationPlan plan)
        {
            var left = plan.Notes.Where(note => note.OldName != null).ToLookup(note => note.OldName);
            var shared = SharedNames();
            string? WhyKept(FormerName former)
            {
                if (former.Keys.SelectMany(key => shared[(former.Field!, key)]).FirstOrDefault() is { } clause)
                    return clause;
                if (NamesOf(former).SelectMany(name => left[name]).FirstOrDefault() is { } note)
                    return $"{note.Place} may still need it";
                return MayBeInSaveFiles(former) ? "save files may still need it" : null;
            }

            return _attributes.Select(former => (former, WhyKept(former)));
        }

        /// <summary>The types that claim a stored name or one of its outer types. A name that the code still has is not claimed.</summary>
        public TypeRef[] PresentOf(TypeRef stored)
        {
            if (StableWrappers.IdOf(stored.FullName) != null)
                return HomesOf(stored).Where(home => home.Assembly != stored.Assembly || home.FullName != stored.FullName).ToArray();
            for (var end = stored.FullName.Length; end > 0 && _types.Count > 0; end = stored.FullName.LastIndexOf('/', end - 1))
            {
                var name = stored.FullName.Substring(0, end);
                if (Scope.Schema.Find(stored.Assembly, name) != null)
                    break;
                var claims = _types[TypeRef.ForPeople(name)]
                    .Where(former => TypeName.ArityOf(former.Type.FullName) == TypeName.ArityOf(name) && (former.Assembly == null
                        ? stored.Assembly != TypeRef.EngineAssembly && !stored.IsSystem : former.Assembly == stored.Assembly))
                    .Select(former => former.Type).Distinct()
                    .Select(type => new TypeRef(TypeRefKind.Named, type.Assembly, type.FullName + stored.FullName.Substring(end)))
                    .ToArray();
                if (claims.Length > 0)
                    return claims;
            }

            return Array.Empty<TypeRef>();
        }

        private static IEnumerable<string> NamesOf(FormerName former) => former.Keys.Concat(former.TypeNames);

        // The serializer reads [FormerName] and [FormerlySerializedAs], and does not store the fields of Unity's objects.
        private bool MayBeInSaveFiles(FormerName former) =>
            (former.IsTenons || (former.Field != null && former.Type.HasAttribute("Tenon.TenonSerializableAttribute")))
            && new Lineage(Scope.Schema, former.Type.AsRef()).DerivesFrom(TypeRef.UnityObject.FullName) != Answer.Yes;

        // Each member and key where another field claims that key too, with a clause that says so.
        private ILookup<(FieldSchema, string), string> SharedNames()
        {
            var rules = new SerializationRules(Scope.Schema, Scope.Project.Settings.Version);
            return _attributes.Where(former => former.Field != null).GroupBy(former => former.Type).SelectMany(attributes =>
            {
                var layout = new SavedLayout(Scope.Schema, rules, attributes.Key.AsRef());
                return attributes.SelectMany(former => former.Keys).Select(key => (Key: key, Claims: FieldKeys.Claiming(layout, key)))
                    .Where(use => use.Claims.Length > 1)
                    .SelectMany(use => use.Claims, (use, field) => (field.Member, use.Key, FieldKeys.Shared(layout, use.Key, use.Claims)));
            }).ToLookup(entry => (entry.Member, entry.Key), entry => entry.Item3);
        }

        // A package's attributes stay, so only what Unity does not load is moved for its classes.
        private string? NewKeyOf(RewriteContext context, YamlNode node, SavedLayout layout, string key) =>
            FieldKeys.Claiming(layout, key) is { Length: 1 } claims && claims[0] is var field && field.Declaration.Name != key
            && ((field.Shape == null && FieldKeys.IsExtended(key)) || layout.Lineage.Levels.Any(level =>
                Scope.Owns(level.Definition.Assembly) && level.Definition.Fields.Contains(field.Member)))
                ? field.Declaration.Name : null;

        private IEnumerable<TypeRef> HomesOf(TypeRef wrapper)
        {
            var names = _homes.ContainsKey(wrapper.FullName) ? new[] { wrapper.FullName }
                : _types[wrapper.FullName].Select(former => StableWrappers.IdOf(former.Type)).OfType<string>()
                    .Select(StableWrappers.NameOf);
            return names.Distinct().Select(name => _homes.GetValueOrDefault(name)?.Value).OfType<TypeRef>();
        }
    }
}
