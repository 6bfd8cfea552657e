using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using Tenon.CompilerServices;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Tells whether data has the form in which a field is stored. Where a type is not on disk, any data is taken to.</summary>
    internal sealed class StoredForms
    {
        private const string Forms = "Tenon.CompilerServices.";

        /// <summary>The fields of each wrapper struct, by its full name, since they are asked for at every row.</summary>
        private static readonly ConcurrentDictionary<string, FieldInfo[]?> WrapperFields = new ConcurrentDictionary<string, FieldInfo[]?>();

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

        // A dictionary that Unity saves itself has the same entries as one that Tenon stores.
        private (TypeRef Type, bool IsManaged) Root => (_field.Type.Is("System.Collections.Generic.Dictionary`2")
            ? new SchemaLowering(_view.Schema, savesDictionaries: true).ShapeOf(_field.Type).StoredType : _field.Type,
            _field.Declaration.IsManagedReference);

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
                        slot = (slot.Type.ItemType!, slot.IsManaged);
                        break;
                    case Form.Wrapper when PartsOf(slot.Type).TryGetValue(step, out var part):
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

        // Any<T> refers to the engine, so it is not among the structs that can be asked.
        private static Dictionary<string, (TypeRef Type, bool IsManaged)> PartsOf(TypeRef wrapper) =>
            WrapperFields.GetOrAdd(wrapper.FullName, name => typeof(Optional<>).Assembly.GetType(name)?.GetFields())?.ToDictionary(
                field => field.Name,
                field => (field.FieldType.IsGenericParameter ? wrapper.Arguments[field.FieldType.GenericParameterPosition]
                    : TypeRef.Library(field.FieldType.FullName!), false))
            ?? new Dictionary<string, (TypeRef, bool)>
            { ["value"] = (wrapper.Arguments[0], true), ["target"] = (TypeRef.UnityObject, false) };

        private bool Fits((TypeRef Type, bool IsManaged) slot, YamlNode value)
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
                Form.List => value.IsSequence ? value.All(item => Fits((slot.Type.ItemType!, slot.IsManaged), item))
                    : value.IsScalar && IsPacked(slot.Type.ItemType!, value.Text),
                Form.ManagedReference => IsManagedReference(value),
                Form.ObjectReference => value.First.HasKey("fileID"),
                Form.EngineValue => !value.IsSequence && !IsOfAnotherKind(slot.Type, value),
                Form.Wrapper => value.IsMapping && FitsWrapper(PartsOf(slot.Type), value),
                Form.Record => value.IsMapping && !value.First.HasKey("fileID") && !IsOfAnotherKind(slot.Type, value),
                _ => true,
            };
        }

        private bool FitsWrapper(Dictionary<string, (TypeRef Type, bool IsManaged)> parts, YamlNode value) =>
            parts.ContainsKey("hasValue") == value["hasValue"].Exists && parts.Keys.Any(key => value[key].Exists)
            && parts.All(part => Fits(part.Value, value[part.Key]));

        // Other keys that a struct lacks are fields that were renamed or removed, which is no change of form.
        private bool IsOfAnotherKind(TypeRef type, YamlNode value) => value.IsMapping && !value.All(entry => Reads(type, entry.Key))
            && (value.First.HasKey("rid") || value.First.HasKey("hasValue") || value["value"].First.HasKey("rid")
                || (WasExtended && value.All(entry => IsWrapperKey(entry.Key))));

        private bool Reads(TypeRef type, string key) =>
            type.Assembly != TypeRef.EngineAssembly && _view.Fields.LayoutOf(type).Reads(key) != Answer.No;

        // Lists of whole numbers and enums are stored as one run of hexadecimal digits.
        private bool IsPacked(TypeRef item, string text) => FormOf((item, false)) is Form.Number or Form.EngineValue or Form.Unknown
            && text.Length % (item.IsPrimitive ? 2 * Math.Max(Numbers.SizeOf(item.FullName), 1) : 2) == 0
            && text.All(digit => Utf8Bytes.HexDigit(digit) >= 0);

        private Form FormOf((TypeRef Type, bool IsManaged) slot)
        {
            var type = slot.Type;
            if (type.ItemType != null || slot.IsManaged)
            {
                return type.ItemType != null ? Form.List : Form.ManagedReference;
            }

            if (type.Kind != TypeRefKind.Named || type.IsSystem)
            {
                return type.IsPrimitive ? Form.Number : type.Is("System.String") ? Form.Text : Form.Unknown;
            }

            if (type.Arguments.Count > 0 && type.FullName.StartsWith(Forms, StringComparison.Ordinal))
            {
                return Form.Wrapper;
            }

            var category = _view.Schema.Find(type.Assembly, type.FullName)?.Category;
            return category == TypeCategory.Enum ? Form.Number
                : _view.Fields.LayoutOf(type).Lineage.DerivesFrom(TypeRef.UnityObject.FullName) switch
                {
                    Answer.Yes => Form.ObjectReference,
                    _ when type.Assembly == TypeRef.EngineAssembly => Form.EngineValue,
                    Answer.No when category is TypeCategory.Class or TypeCategory.Struct => Form.Record,
                    _ => Form.Unknown,
                };
        }

        private string Describe((TypeRef Type, bool IsManaged) slot) => FormOf(slot) switch
        {
            Form.Number => "a number",
            Form.Text => "text",
            Form.List => $"a list with {Describe((slot.Type.ItemType!, slot.IsManaged))} in each row",
            Form.ManagedReference => "a managed reference",
            Form.ObjectReference => "an object reference",
            Form.Wrapper => string.Join(" and ", PartsOf(slot.Type).Select(part => $"'{part.Key}' ({Describe(part.Value)})")),
            _ => $"a value of {slot.Type}",
        };
    }
}
