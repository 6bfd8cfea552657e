using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>Tells whether data has the form in which a field is stored. Where a type is not on disk, any data is taken to.</summary>
    internal sealed class StoredForms
    {
        private readonly AssetView _view;
        private readonly SavedLayout _layout;
        private readonly SavedField _field;
        private readonly string _key;

        /// <summary>For the data under <paramref name="key"/>, which is meant for <paramref name="field"/>.</summary>
        public StoredForms(AssetView view, SavedLayout layout, SavedField field, string key)
        {
            _view = view;
            _layout = layout;
            _field = field;
            _key = key;
        }

        private enum Form
        {
            Unknown,
            Number,
            Text,
            List,
            ManagedReference,
            ObjectReference,
            EngineValue,

            /// <summary>One of the structs that Tenon stores in place of a nullable, an interface, a pair, a tuple or a row.</summary>
            Wrapper,
            Record,
        }

        /// <summary>Two sentences about data that does not fit.</summary>
        public string Mismatch => $"'{PropertyPath.ForPeople(_key)}' does not have the form of {_layout.Lineage.Type}."
            + $"{FieldKeys.MemberOf(_field)}, which is stored as {Describe(Root)}, so the value is not loaded. "
            + "Write it in that form, delete it, or give the member its former type.";

        private Slot Root => _view.Plans.Slots.ForField(_field);

        private bool WasExtended => _field.Shape == null && FieldKeys.IsExtended(_key);

        public bool Fits(YamlNode value) => _field.Member.Has(FieldTraits.FixedBuffer) || Fits(Root, value);

        /// <summary>For an override or a curve, given the steps of its path that follow the key.</summary>
        public bool Fits(IEnumerable<string> steps)
        {
            var slot = Root;
            foreach (var step in steps)
            {
                var isListStep = step.StartsWith("Array.", StringComparison.Ordinal);
                switch (FormOf(slot))
                {
                    case Form.List when PropertyPath.IsItem(step, out _):
                        slot = slot.Item!;
                        break;
                    case Form.Wrapper when slot.PartAt(step) is { } part:
                        slot = part;
                        break;
                    case Form.Record or Form.EngineValue:
                        return !isListStep && (!(step == "hasValue" || (WasExtended && IsWrapperKey(step))) || Reads(slot.Type, step));
                    case var form:
                        return form == Form.Unknown || _field.Member.Has(FieldTraits.FixedBuffer) || (form == Form.List && isListStep)
                            || (form == Form.ManagedReference && !isListStep)
                            || (form == Form.ObjectReference && step is "m_FileID" or "m_PathID");
                }
            }

            return FormOf(slot) is not (Form.List or Form.Wrapper or Form.Record);
        }

        private static bool IsWrapperKey(string key) => key is "hasValue" or "value" or "target" or "key" or "items"
            || (key.Length == 5 && key.StartsWith("item", StringComparison.Ordinal) && char.IsDigit(key[4]));

        // A null of either kind loads as null.
        private static bool IsManagedReference(YamlNode value) =>
            value.First.HasKey("rid") || value.First.HasKey("id") || value["fileID"].Integer == 0;

        private bool Fits(Slot slot, YamlNode value)
        {
            // An empty string, list or struct holds nothing that could be lost.
            if (value.IsScalar ? value.Raw.Length == 0 : !value.First.Exists)
            {
                return true;
            }

            return FormOf(slot) switch
            {
                Form.Number => value.IsScalar && (value.Text is "Infinity" or "-Infinity" or "NaN"
                    || double.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)),
                Form.Text => value.IsScalar,
                Form.List => value.IsSequence ? value.All(item => Fits(slot.Item!, item))
                    : value.IsScalar && IsPacked(slot.Item!, value.Text),
                Form.ManagedReference => IsManagedReference(value),
                Form.ObjectReference => value.First.HasKey("fileID"),
                Form.EngineValue => !value.IsSequence && !IsOfAnotherKind(slot.Type, value),
                Form.Wrapper => value.IsMapping && FitsWrapper(slot, value),
                Form.Record => value.IsMapping && !value.First.HasKey("fileID") && !IsOfAnotherKind(slot.Type, value),
                _ => true,
            };
        }

        private bool FitsWrapper(Slot wrapper, YamlNode value) =>
            wrapper.Form == SlotForm.Optional == value["hasValue"].Exists
            && wrapper.Parts.Any(part => value[part.Key].Exists) && wrapper.Parts.All(part => Fits(part, value[part.Key]));

        // Other keys that a struct lacks are fields that were renamed or removed, which is no change of form.
        private bool IsOfAnotherKind(TypeRef type, YamlNode value) => value.IsMapping && !value.All(entry => Reads(type, entry.Key))
            && (value.First.HasKey("rid") || value.First.HasKey("hasValue") || value["value"].First.HasKey("rid")
                || (WasExtended && value.All(entry => IsWrapperKey(entry.Key))));

        private bool Reads(TypeRef type, string key) =>
            type.Assembly != TypeRef.EngineAssembly && _view.Plans.LayoutOf(type).Reads(key) != Answer.No;

        // Lists of whole numbers and enums are stored as one run of hexadecimal digits.
        private bool IsPacked(Slot item, string text) => FormOf(item) is Form.Number or Form.EngineValue or Form.Unknown
            && text.Length % (item.Type.IsPrimitive ? 2 * Numbers.SizeOf(item.Type.FullName) : 2) == 0
            && text.All(digit => Utf8Bytes.HexDigit(digit) >= 0);

        private Form FormOf(Slot slot)
        {
            if (slot.Form is SlotForm.List or SlotForm.Managed)
                return slot.Form == SlotForm.List ? Form.List : Form.ManagedReference;
            if (slot.Form is SlotForm.Optional or SlotForm.Any or SlotForm.Parts or SlotForm.Row)
                return Form.Wrapper;
            var type = slot.Type;

            if (type.Kind != TypeRefKind.Named || type.IsSystem)
            {
                return type.IsPrimitive ? Form.Number : type.Is("System.String") ? Form.Text : Form.Unknown;
            }

            var category = _view.Schema.Find(type.Assembly, type.FullName)?.Category;
            return category == TypeCategory.Enum ? Form.Number
                : _view.Plans.LayoutOf(type).Lineage.DerivesFrom(TypeRef.UnityObject.FullName) switch
                {
                    Answer.Yes => Form.ObjectReference,
                    _ when type.Assembly == TypeRef.EngineAssembly => Form.EngineValue,
                    Answer.No when category is TypeCategory.Class or TypeCategory.Struct => Form.Record,
                    _ => Form.Unknown,
                };
        }

        private string Describe(Slot slot) => FormOf(slot) switch
        {
            Form.Number => "a number",
            Form.Text => "text",
            Form.List => $"a list with {Describe(slot.Item!)} in each row",
            Form.ManagedReference => "a managed reference",
            Form.ObjectReference => "an object reference",
            Form.Wrapper => string.Join(" and ", slot.Parts.Select(part => $"'{part.Key}' ({Describe(part)})")),
            _ => $"a value of {slot.Type}",
        };
    }
}
