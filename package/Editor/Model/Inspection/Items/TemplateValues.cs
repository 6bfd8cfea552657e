using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using Tenon.Model.Data;
using Tenon.Model.Text;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>Carries a template's values to an item's fields, and takes fingerprints of those that hold in any session.</summary>
    internal sealed class TemplateValues : InspectorHost, IDisposable
    {
        private readonly CollectionStore _store;

        /// <summary>For each class, an item to try values on, and the fingerprints of its fields as they start.</summary>
        private readonly Dictionary<Type, (object Item, Dictionary<string, string> Initial)> _trials =
            new Dictionary<Type, (object, Dictionary<string, string>)>();

        private string? _unsaved;

        public TemplateValues(CollectionStore store)
            : base(store.Host.Plans) => _store = store;

        /// <summary>The fields of a class of items that a template can set.</summary>
        public static IEnumerable<MemberPlan> FieldsOf(Type item, TypePlans plans) =>
            plans.PlanOf(plans.Loaded!.RefOf(item)).Saved.Where(member => !member.Origin.Level.Is(ItemMenuMaker.ItemClass));

        public static string FingerprintOf(string text) => Fingerprint.Of(text).ToString("x16", CultureInfo.InvariantCulture);

        /// <summary>Each of a template's values with its field, and the fingerprints that the field would have and starts with.</summary>
        /// <exception cref="TenonException">The class has no such field, or the field cannot hold the value.</exception>
        public IEnumerable<(MemberPlan Field, object? Value, string Wanted, string Initial)> Of(ItemTemplate template, Type type)
        {
            var fields = FieldsOf(type, Plans).ToArray();
            if (!_trials.TryGetValue(type, out var trial))
            {
                _trials[type] = trial = (_store.Make(type), new Dictionary<string, string>());
                Array.ForEach(fields, field => trial.Initial[field.Name] = FingerprintOf(trial.Item, field));
            }

            foreach (var (name, declared, value) in MembersOf(template))
            {
                var source = $"{TypeNames.Display(template.GetType())}.{name}";
                var field = Array.Find(fields, candidate => candidate.Name == name) ?? throw new TenonException(
                    $"{source} has no serialized field of its name in {TypeNames.Display(type)}."
                    + Suggestions.DidYouMean(name, fields.Select(candidate => candidate.Name)));
                var wanted = Plans.Loaded!.Resolve(field.Slot!.Declared)!;
                if (!(value == null ? !wanted.IsValueType || Nullable.GetUnderlyingType(wanted) != null : wanted.IsInstanceOfType(value)))
                {
                    throw new TenonException(
                        $"{source} of '{template.Name}' is {(value == null ? "null" : "a " + TypeNames.Display(declared))}, "
                        + $"but the item's field is a {TypeNames.Display(wanted)}.");
                }

                Write(trial.Item, field, value);
                _unsaved = null;
                var fingerprint = FingerprintOf(trial.Item, field);
                if (_unsaved != null)
                    throw new TenonException($"{source} of '{template.Name}' refers to '{_unsaved}', which is not an asset.");
                yield return (field, value, fingerprint, trial.Initial[name]);
            }
        }

        public string FingerprintOf(object item, MemberPlan field)
        {
            BeforeSerialize(item);
            return FingerprintOf(Digest.Of(LiveValue.Of(item, this).Child(field.Slot!)));
        }

        // Each item gets a copy, and no null where Unity would load an empty value.
        public void Write(object item, MemberPlan field, object? value)
        {
            var target = (LiveValue)LiveValue.Of(item, this).Child(field.Slot!);
            var isNeverNull = field.Slot is { Shape: null } slot
                && (slot.Form is SlotForm.Record or SlotForm.List || target.Type == typeof(string));
            target.SetReal(value == null && isNeverNull ? LiveObjects.Blank(target.Type, this) : LiveObjects.Copy(value, this));
        }

        public override ObjectHandle? Describe(object target)
        {
            if (_store.Host.Describe(target) is not { } handle)
                return null;
            var address = handle.IsMissing ? "missing" : _store.AddressOf(target);
            _unsaved = address == null ? handle.Name : _unsaved;
            return new ObjectHandle(address ?? "unsaved", handle.Name);
        }

        public override void BeforeSerialize(object? target) => _store.Host.BeforeSerialize(target);

        public override void AfterDeserialize(object? target) => _store.Host.AfterDeserialize(target);

        public void Dispose()
        {
            foreach (var trial in _trials.Values)
                _store.Discard(trial.Item);
            _trials.Clear();
        }

        private static IEnumerable<(string Name, Type Type, object? Value)> MembersOf(ItemTemplate template) => template.GetType()
            .GetMembers(BindingFlags.Instance | BindingFlags.Public).Where(member => member.DeclaringType != typeof(ItemTemplate))
            .Where(member => member is FieldInfo
                || (member is PropertyInfo { GetMethod: { IsPublic: true } getter } && getter.GetParameters().Length == 0))
            .Select(member => member is FieldInfo field ? (field.Name, field.FieldType, (object?)field.GetValue(template))
                : (member.Name, ((PropertyInfo)member).PropertyType, ((PropertyInfo)member).GetValue(template)));
    }
}
