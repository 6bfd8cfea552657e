using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>
    /// A value in a file, with the overrides of all prefab instances around it applied. What a file lacks has its initial value.
    /// </summary>
    internal sealed partial class FileValue : DataValue
    {
        private const int MaxSpellings = 16;

        private readonly int _index;
        private readonly bool _isManagedObject;
        private UnityObject? _read;
        private YamlNode _node;
        private YamlNode[]? _items;
        private string[] _spellings = Array.Empty<string>();

        public FileValue(StoredObject owner, Slot slot)
            : base(owner.Plans, null, slot) => (Owner, _index) = (owner, -1);

        private FileValue(FileValue parent, Slot slot, int index = -1, bool isManagedObject = false)
            : base(parent.Plans, parent, slot) => (Owner, _index, _isManagedObject) = (parent.Owner, index, isManagedObject);

        public StoredObject Owner { get; }

        public override string Path => Spellings[0];

        /// <summary>The value where the object is defined, under all overrides.</summary>
        public YamlNode Base
        {
            get
            {
                Locate();
                return _node;
            }
        }

        /// <summary>The value that counts, and the layer that has it.</summary>
        public StoredValue Stored => Owner.Override(Spellings) is { Layer: not null } changed ? changed
            : Base.Exists ? new StoredValue(Owner.Item.Origin, Base, Base)
            : default;

        public override int? Count
        {
            get
            {
                if (Slot.Form != SlotForm.List || !Slot.IsSaved)
                    return null;
                if (Owner.Override(Spellings.Select(path => path + PropertyPath.SizeSuffix).ToArray()).Value.Integer is { } size)
                    return (int)Math.Clamp(size, 0, ListNode.MaxSize);
                return Base.IsSequence ? Items.Length : Base.IsScalar ? (PackedSize == 0 ? 0 : Base.Raw.Length / (2 * PackedSize))
                    : StartsEmpty ? 0 : (int?)null;
            }
        }

        public override object? Identity => Parent == null ? StoredObject.KeyOf(Owner.Item)
            : Slot.Form == SlotForm.Managed ? Content?.Identity
            : StoredObject.KeyOf(Owner.Item) + "/" + Path;

        public override string? MissingType => StoredClass is { } type && Defined(type) == null ? StableWrappers.IdOf(type.FullName)
            ?? TypeRef.ForPeople(type.FullName) : null;

        /// <summary>The path as the fields are called now, and then under their former names.</summary>
        public string[] Spellings
        {
            get
            {
                Locate();
                return _spellings;
            }
        }

        private FileValue? Outer => (FileValue?)Parent;

        private YamlNode[] Items => Base.IsSequence ? _items ??= Base.ToArray() : Array.Empty<YamlNode>();

        private int PackedSize => PackedSizeOf(Slot, Plans);

        public long? ManagedId => Slot.Form != SlotForm.Managed ? null : Stored.Value is var held && held.IsMapping ? held.First.Integer
            : held.Integer;

        /// <summary>The class that a managed reference names, on disk or not.</summary>
        public TypeRef? StoredClass => ManagedId is not (>= 0 and var id) ? null
            : Owner.Override(new[] { PropertyPath.ManagedReference(id) }) is { Layer: not null } changed
                ? StoredTypeName.FromOverride(changed.Value.Text)
            : FieldResolver.TypeOf(ManagedReferenceEntry.Find(Owner.Item.Definition?.Body ?? default, id));

        /// <summary>Whether, where the file lacks it, it is known to start as null, zero or empty.</summary>
        private bool StartsEmpty => Owner.Item.Definition != null
            && (Outer == null || Outer.Base.Exists || _isManagedObject || (_index >= 0 ? Outer.Items.Length == 0 : Outer.StartsEmpty))
            && Slot.IsInitiallyEmpty;

        /// <summary>The bytes of an item where Unity writes a list as one run of hex digits; otherwise 0.</summary>
        public static int PackedSizeOf(Slot list, TypePlans plans) => list.Item is not { Form: SlotForm.Leaf } item ? 0
            : item.Type.IsPrimitive && item.Kinds != ValueKinds.Real ? Numbers.SizeOf(item.Type.FullName)
            : item.Kinds == ValueKinds.Enum ? plans.EnumOf(item.Type).Size
            : 0;

        public override DataValue Child(Slot slot) => new FileValue(this, slot);

        public override DataValue Item(int index) => new FileValue(this, Slot.Item!, index);

        /// <summary>The same place, read through another slot.</summary>
        public FileValue As(Slot slot) => Outer == null ? new FileValue(Owner, slot) : new FileValue(Outer, slot, _index, _isManagedObject);

        /// <summary>The object of a managed reference, read through a slot.</summary>
        public FileValue HeldAs(Slot slot) => new FileValue(this, slot, isManagedObject: true);

        public override object? ReadHeld()
        {
            if (!Slot.IsSaved)
            {
                return Evaluator.Plain(Evaluator.ValueOf(Slot.Origin!, Parent!, isSaved: false)) is var computed and not DataValue
                    ? computed : Unknown.Value;
            }

            if (Slot.Form == SlotForm.Managed)
                return ManagedId == null && !StartsEmpty ? Unknown.Value : StoredClass == null ? null : (object)this;
            if (Slot.Form != SlotForm.Leaf)
                return Slot.Form == SlotForm.List && Count == null ? Unknown.Value : (object)this;
            var stored = Stored;
            if (IsReference(stored))
                return Describe(stored);
            if (stored.Layer != null || Slot.Parts.Count > 0)
                return stored.Value.IsScalar ? Parse(stored.Value.Text) : this;
            if (_index >= 0 && Outer!.PackedSize is > 0 and var size && Outer.Base.IsScalar
                && Outer.Base.Raw.Length >= 2 * size * (_index + 1))
            {
                return Unpack(Outer.Base.Raw.Slice(2 * size * _index, 2 * size));
            }

            return (Slot.Kinds & ValueKinds.Object) != 0 && Slot.Origin != null && Outer!.Base.Exists ? null
                : StartsEmpty ? Zero
                : Slot.Origin != null && Slot.Shape == null && !Slot.IsRaw && (Outer!.Base.Exists || Outer.StartsEmpty)
                    && Evaluator.Plain(Evaluator.ValueOf(Slot.Origin, Outer, isSaved: true)) is var initial and not DataValue ? initial
                : Unknown.Value;
        }

        public override string OpaqueText()
        {
            var overrides = new List<string>();
            for (var layer = Owner.Item; layer?.Instance != null; layer = layer.Source)
            {
                overrides.AddRange(layer.Instance.Modifications[layer.SourceId].Where(change => ValuePath.IsWithin(change.Path, Path))
                    .Select(change => change.Path + change.Value.Text));
            }

            return Utf8Text.Decode(Base.Raw) + string.Concat(overrides);
        }

        protected override DataValue? Follow()
        {
            if (Slot.Form == SlotForm.Managed)
            {
                return StoredClass is { } type && Defined(type) is { } known
                    ? HeldAs(Plans.RecordOf(known)) : null;
            }

            return Owner.View.Graph.Follow(Owner.Item, Stored).Target is { Definition: not null } target
                ? new StoredObject(Owner.View, target, Plans).Open() : null;
        }

        private object? Zero => Slot.Type.Is("System.String") ? "" : Slot.Kinds switch
        {
            ValueKinds.Boolean => false,
            ValueKinds.Integer or ValueKinds.Enum => 0m,
            ValueKinds.Real => 0d,
            ValueKinds.Object => null,
            ValueKinds.None => Unknown.Value,
            _ => (object)this,
        };

        private TypeRef? Defined(TypeRef type) =>
            Plans.Schema.Find(type.Assembly, type.FullName) != null ? type : Plans.Schema.FindMoved(type.Assembly, type.FullName)?.AsRef();

        // A type that is not on disk is told by what is stored for it.
        private bool IsReference(StoredValue stored) => (Slot.Kinds == ValueKinds.Object && stored.Layer != null)
            || (Slot.Kinds == ValueKinds.None && (Base.First.HasKey("fileID") || !ObjectReference.From(stored.Reference).IsNull));

        private ObjectHandle? Describe(StoredValue stored)
        {
            var reference = ObjectReference.From(stored.Reference);
            if (reference.IsNull)
                return null;
            var (view, link) = (Owner.View, Owner.View.Graph.Follow(Owner.Item, stored));
            var lookup = reference.IsLocal ? default : view.Assets.Find(reference.Guid);
            var asset = reference.IsLocal ? stored.Layer!.File.Asset : lookup.Asset;
            var name = link.Target is { Definition: not null } target && view.PathOf(target) is { Length: > 0 } path ? path.Split('/')
                .Last()
                : asset?.Name ?? (lookup.State == LookupState.BuiltIn ? "Built-in" : reference.Guid.ToString());
            return new ObjectHandle(link.Target is { Definition: not null } ? StoredObject.KeyOf(link.Target)
                : FormattableString.Invariant($"{asset?.Path ?? reference.Guid.ToString()}#{reference.FileId}"), name)
            {
                IsMissing = link.State is LinkState.Dangling or LinkState.Removed
                    || (!reference.IsLocal && lookup.State == LookupState.Missing),
                IsInScene = reference.IsLocal && Owner.Item.File.Asset.IsScene,
            };
        }

        private object Parse(string text)
        {
            var invariant = CultureInfo.InvariantCulture;
            if (Slot.Type.Is("System.String") || (Slot.Kinds == ValueKinds.None && !Numbers.IsPlainInteger(text)))
            {
                return text;
            }

            if (Slot.Kinds != ValueKinds.Real && decimal.TryParse(text, NumberStyles.Integer, invariant, out var whole))
                return FromWhole(whole);
            if (text is "Infinity" or "-Infinity" && Slot.Kinds == ValueKinds.Real)
                return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;

            // A float is read as Unity holds it, however many digits the file has. A field whose type has changed holds anything.
            return !double.TryParse(text, NumberStyles.Float, invariant, out var real) || Slot.Kinds != ValueKinds.Real ? Unknown.Value
                : (object)(Slot.Type.Is("System.Single") ? Numbers.Widen((float)real) : real);
        }

        private object FromWhole(decimal whole) =>
            Slot.Kinds == ValueKinds.Boolean ? whole != 0 : Slot.Type.Is("System.Char") ? ((char)(ushort)EnumInfo.BitsOf(whole)).ToString()
                : (object)whole;

        private object Unpack(ReadOnlySpan<byte> digits)
        {
            var (text, bits) = (Utf8Text.Decode(digits), 0UL);
            for (var i = text.Length - 2; i >= 0; i -= 2)
            {
                if (!byte.TryParse(text.AsSpan(i, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var part))
                    return Unknown.Value;
                bits = (bits << 8) | part;
            }

            return FromWhole(Numbers.FromBits(bits, Slot.Type.IsPrimitive ? Slot.Type.FullName : Plans.EnumOf(Slot.Type).Number));
        }

        private void Locate()
        {
            if (_read == Owner.Item)
                return;
            (_read, _items) = (Owner.Item, null);
            var body = Owner.Item.Definition?.Body ?? default;
            if (Outer == null)
            {
                (_node, _spellings) = (body, new[] { "" });
            }
            else if (_isManagedObject)
            {
                var id = Outer.ManagedId ?? -2;
                (_node, _spellings) = (ManagedReferenceEntry.Find(body, id).Data, new[] { PropertyPath.ManagedReference(id) });
            }
            else if (_index >= 0)
            {
                // An instance's list grows by copies of its last item. A check does not count on that.
                var row = Owner is EditedObject && Owner.Item.Instance != null ? Math.Min(_index, Outer.Items.Length - 1) : _index;
                (_node, _spellings) = (Outer.Items.ElementAtOrDefault(row),
                    Outer.Spellings.Select(path => ValuePath.Item(path, _index)).ToArray());
            }
            else
            {
                var keys = Slot.FormerKeys.Prepend(Slot.Key).ToArray();
                _node = keys.Select(key => Outer.Base[key]).FirstOrDefault(node => node.Exists);
                _spellings = Outer.Spellings.SelectMany(path => keys.Select(key => ValuePath.Join(path, key))).Take(MaxSpellings).ToArray();
            }
        }
    }
}
