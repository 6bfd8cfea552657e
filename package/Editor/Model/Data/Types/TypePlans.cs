using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Editors;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Data
{
    /// <summary>
    /// What has been worked out about the types of one schema, so that no inspector looks anything up twice. It serves one thread.
    /// </summary>
    internal sealed class TypePlans
    {
        private readonly Dictionary<string, TypePlan> _plans = new Dictionary<string, TypePlan>();
        private readonly Dictionary<string, Slot> _records = new Dictionary<string, Slot>();
        private readonly Dictionary<string, EnumInfo> _enums = new Dictionary<string, EnumInfo>();
        private readonly Dictionary<string, SavedLayout> _layouts = new Dictionary<string, SavedLayout>();
        private readonly Dictionary<(SlotSearch, Slot), bool> _found = new Dictionary<(SlotSearch, Slot), bool>();

        public TypePlans(ISchema schema, UnityVersion version)
        {
            Schema = schema;
            Version = version;
            Rules = new SerializationRules(schema, version);
            Types = new SchemaTypes(schema, Rules.Lowering);
            Slots = new Slots(this);
        }

        public ISchema Schema { get; }

        /// <summary>Null where the types are only on disk.</summary>
        public LoadedSchema? Loaded => Schema as LoadedSchema;

        public UnityVersion Version { get; }

        public SerializationRules Rules { get; }

        public SchemaTypes Types { get; }

        public Slots Slots { get; }

        /// <summary>The user's rules for whole types.</summary>
        public IReadOnlyList<ValueRule> ValueRules { get; set; } = Array.Empty<ValueRule>();

        /// <summary>The bodies and initializers that have been bound; null for one that cannot be.</summary>
        public Dictionary<MemberOrigin, Term?> Bodies { get; } = new Dictionary<MemberOrigin, Term?>();

        public TypePlan PlanOf(TypeRef type) => Get(_plans, type, () => new TypePlan(type, this));

        /// <summary>The slot of an object of exactly this class.</summary>
        public Slot RecordOf(TypeRef type) => Get(_records, type, () => new Slot("", SlotForm.Record, type, ValueKinds.Record));

        public EnumInfo EnumOf(TypeRef type) => Get(_enums, type, () => new EnumInfo(Schema.Find(type.Assembly, type.FullName)));

        /// <summary>The keys that Unity reads for a class.</summary>
        public SavedLayout LayoutOf(TypeRef type) => Get(_layouts, type, () => new SavedLayout(Schema, Rules, type));

        /// <summary>Whether a search finds anything in a slot, or in the slots inside it.</summary>
        public bool Finds(SlotSearch search, Slot slot)
        {
            if (!_found.TryGetValue((search, slot), out var isFound))
                _found[(search, slot)] = isFound = search.Finds(slot, this, new HashSet<TypePlan>());
            return isFound;
        }

        public IEnumerable<ValueRule> RulesFor(TypeRef type) => ValueRules.Count == 0 || Loaded?.Resolve(type) is not { } loaded
            ? Enumerable.Empty<ValueRule>()
            : ValueRules.Where(rule => rule.Type.IsAssignableFrom(loaded));

        private static T Get<T>(Dictionary<string, T> known, TypeRef type, Func<T> make)
        {
            var key = SchemaTypes.KeyOf(type);
            return known.TryGetValue(key, out var found) ? found : known[key] = make();
        }
    }
}
