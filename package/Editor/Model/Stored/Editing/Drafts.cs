using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>Puts together the new values of one edit, and the managed objects that they bring with them.</summary>
    internal sealed class Drafts
    {
        private readonly EditedObject _owner;
        private readonly Dictionary<long, long> _copies = new Dictionary<long, long>();
        private long _lastId;

        public Drafts(EditedObject owner) => _owner = owner;

        public List<(long Id, TypeRef Class, YamlValue Data)> Objects { get; } = new List<(long, TypeRef, YamlValue)>();

        public bool HasNull { get; private set; }

        /// <summary>An override has a line for each item, where a stored list of integers is one run of digits.</summary>
        private bool Packs => _owner.Item.Instance == null;

        private TypePlans Plans => _owner.Plans;

        /// <summary>A list of the items, in the form that Unity gives it.</summary>
        public YamlValue List(Slot slot, IEnumerable<YamlValue> items) => Packs && FileValue.PackedSizeOf(slot, Plans) is > 0 and var size
            ? Spelling.Packed(items.Select(item => item.Text!), size)
            : YamlValue.Sequence(items.ToArray());

        /// <summary>A value as it is now, with its overrides and with keys that no field reads. Null where the file lacks it.</summary>
        /// <param name="value">The value.</param>
        /// <param name="isCopy">Whether it gets managed objects of its own.</param>
        public YamlValue? Present(FileValue value, bool isCopy)
        {
            var (slot, stored) = (value.Slot, value.Stored);
            // What only its text explains, such as a value of a field's earlier type, moves as it is written.
            if (value.Base.Exists && ((value.Owner == _owner && Packs && !(isCopy && Plans.NeedsChecking(slot)))
                || (slot.Form != SlotForm.Leaf && value.Base.IsScalar && !value.Base.Raw.IsEmpty && value.Count is null or 0)))
            {
                return YamlValue.From(value.Base);
            }

            switch (slot.Form)
            {
                case SlotForm.List:
                    return value.Count is not { } count ? null
                        : List(slot, Enumerable.Range(0, count)
                            .Select(i => Present((FileValue)value.Item(i), isCopy) ?? Blank(slot.Item!)));
                case SlotForm.Managed:
                    return value.ManagedId is not { } id ? null : Reference(isCopy && id >= 0 ? Copy(id, value) : id);
                case SlotForm.Leaf when slot.Parts.Count == 0:
                    return value.ReadHeld() switch
                    {
                        null or ObjectHandle when stored.Layer != null => Addresses.Carry(_owner, stored),
                        DataValue when value.Base.Exists => Overrides.Over(YamlValue.From(value.Base), value, _owner),
                        DataValue or Unknown when stored.Layer == null =>
                            Overrides.Over("", value, _owner) is { Text: null } overridden ? overridden : null,
                        _ when stored.Value.IsScalar => stored.Value.Text,
                        DataValue or Unknown or null => null,
                        var held => (YamlValue)Spelling.Scalar(held, slot, Plans),
                    };
                default:
                    var slots = slot.Form == SlotForm.Record ? Plans.PlanOf(slot.Type).Saved.Select(member => member.Slot!).ToArray()
                        : slot.Parts;
                    var known = Digest.IsTooDeep(value) ? Array.Empty<Slot>() : slots;
                    var others = value.Base.Where(
                        child => !known.Any(part => part.Key == child.Key || part.FormerKeys.Contains(child.Key)));
                    return Compose(slot, known.Select(part => (part.Key, Present((FileValue)value.Child(part), isCopy)))
                        .Concat(others.Select(child => (child.Key, (YamlValue?)YamlValue.From(child)))));
            }
        }

        /// <summary>A new value. A member whose initial value is not known is left out, so that Unity gives it that.</summary>
        public YamlValue Blank(Slot slot, int depth = 0) => slot.Form switch
        {
            SlotForm.List => List(slot, Enumerable.Empty<YamlValue>()),
            SlotForm.Managed => Reference(Spelling.NullId),
            SlotForm.Record => Compose(slot,
                Plans.PlanOf(slot.Type).Saved.Where(_ => depth < 10).Select(member => (member.Slot!.Key, Initial(member.Slot, depth)))),
            SlotForm.Leaf when slot.Kinds == ValueKinds.Object => Spelling.Null,
            SlotForm.Leaf when slot.Type.Is("System.String") => "",
            SlotForm.Leaf when slot.Type.IsPrimitive || slot.Kinds == ValueKinds.Enum => "0",
            SlotForm.Leaf when RawValues.IsOpaque(slot) =>
                throw new TenonException("What a new row holds is not known, since its type is not on disk. Add the first one in Unity."),
            _ => Compose(slot, slot.Parts.Select(part => (part.Key, RawValues.IsOpaque(part) ? null : Blank(part, depth)))),
        };

        /// <summary>A new last row. One of a type that is not on disk is a copy of the row before, as in Unity.</summary>
        public YamlValue NewRow(FileValue list) => (!RawValues.IsOpaque(list.Slot.Item!) ? null
            : list.Count > 0 ? Present((FileValue)list.Item(list.Count.Value - 1), isCopy: true)
            : RawValues.NewRowOf(list.Slot)) ?? Blank(list.Slot.Item!);

        public YamlValue New(TypeRef type, YamlValue data)
        {
            Objects.Add((NextId(), type, data));
            return Reference(_lastId);
        }

        private static YamlValue Compose(Slot slot, IEnumerable<(string Key, YamlValue? Value)> entries)
        {
            var present = entries.Where(entry => entry.Value != null).Select(entry => (entry.Key, entry.Value!)).ToArray();
            return slot.Form == SlotForm.Leaf && slot.Parts.Count > 0 && !slot.Type.SimpleName.StartsWith("Rect", StringComparison.Ordinal)
                ? YamlValue.FlowMapping(present)
                : YamlValue.Mapping(present);
        }

        private YamlValue? Initial(Slot slot, int depth) => RawValues.IsOpaque(slot) ? null
            : slot.IsInitiallyEmpty ? Blank(slot, depth + 1)
            : slot is { Form: SlotForm.Leaf, Shape: null } && Evaluator.Plain(
                Evaluator.ValueOf(slot.Origin!, _owner.Open()!, isSaved: true)) is (bool or string or decimal or double) and var initial
                ? (YamlValue)Spelling.Scalar(initial, slot, Plans)
                : null;

        private YamlValue Reference(long id)
        {
            HasNull |= id == Spelling.NullId;
            return Spelling.Managed(id);
        }

        private long Copy(long id, FileValue reference)
        {
            if (_copies.TryGetValue(id, out var copy))
                return copy;
            if (reference.Content is not FileValue content)
                throw new TenonException($"{reference.Name} cannot be copied, since its class {reference.MissingType} is not on disk.");
            _copies[id] = copy = NextId();
            Objects.Add((copy, content.Slot.Type, Present(content, isCopy: true)!));
            return copy;
        }

        // Each layer of a prefab adds ids of its own, so they are large and random, as Unity's are.
        private long NextId()
        {
            _lastId = _lastId == 0 ? (long)(Fingerprint.Of(Guid.NewGuid().ToString()) >> 2) : _lastId;
            return ++_lastId;
        }
    }
}
