using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Editors;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    /// <summary>
    /// What has been worked out about the types of one schema, so that no inspector looks anything up twice. It serves one thread.
    /// </summary>
    internal sealed class TypePlans
    {
        private readonly Dictionary<string, TypePlan> _plans = new Dictionary<string, TypePlan>();
        private readonly Dictionary<string, Slot> _records = new Dictionary<string, Slot>();
        private readonly Dictionary<string, EnumInfo> _enums = new Dictionary<string, EnumInfo>();
        private readonly Dictionary<(Slot, bool), bool> _marked = new Dictionary<(Slot, bool), bool>();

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

        /// <summary>Whether anything in a value can have a problem to report.</summary>
        public bool NeedsChecking(Slot slot) => IsMarked(slot, onlyRules: true);

        /// <summary>Whether anything in a value is drawn otherwise than Unity would.</summary>
        public bool NeedsDrawing(Slot slot) => IsMarked(slot, onlyRules: false);

        public IEnumerable<ValueRule> RulesFor(TypeRef type) => ValueRules.Count == 0 || Loaded?.Resolve(type) is not { } loaded
            ? Enumerable.Empty<ValueRule>()
            : ValueRules.Where(rule => rule.Type.IsAssignableFrom(loaded));

        private static T Get<T>(Dictionary<string, T> known, TypeRef type, Func<T> make)
        {
            var key = SchemaTypes.KeyOf(type);
            return known.TryGetValue(key, out var found) ? found : known[key] = make();
        }

        private bool IsMarked(Slot slot, bool onlyRules)
        {
            if (!_marked.TryGetValue((slot, onlyRules), out var isMarked))
                _marked[(slot, onlyRules)] = isMarked = IsMarked(slot, onlyRules, new HashSet<TypePlan>());
            return isMarked;
        }

        // A generic class can mention ever larger forms of itself, so the search is bounded.
        private bool IsMarked(Slot slot, bool onlyRules, HashSet<TypePlan> seen)
        {
            bool Counts(AttributeUse use) =>
                !use.IsUnitys && (onlyRules ? Feature.IsRule(use.Attribute) : use.Attribute is InspectorAttribute);

            if (slot.Shape != null || slot.Form is SlotForm.Managed or SlotForm.Stable || RulesFor(slot.Declared).Any())
                return true;
            if (NodeMaker.For(slot, this) is { } maker && (maker.Validates || !onlyRules))
                return true;
            if (slot.Form != SlotForm.Record)
                return slot.Item != null && IsMarked(slot.Item, onlyRules, seen);
            var plan = PlanOf(slot.Type);
            return seen.Count < 200 && seen.Add(plan)
                && ((!onlyRules && (plan.Hooks.Count > 0 || plan.Levels.Any(level => level.Attributes.Any(Counts))))
                    || plan.Members.Any(
                        member => member.Attributes.Any(Counts) || (member.IsSaved && IsMarked(member.Slot!, onlyRules, seen))));
        }
    }
}
