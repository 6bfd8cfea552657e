using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>
    /// Makes one change to a value in a file: in place for a stored object, and as overrides for one of a prefab instance.
    /// </summary>
    internal sealed class ValueWriter
    {
        private readonly EditedObject _owner;
        private readonly Drafts _drafts;

        public ValueWriter(EditedObject owner)
        {
            _owner = owner;
            _drafts = new Drafts(owner);
        }

        private bool IsInstance => _owner.Item.Instance != null;

        public void Write(FileValue at, object? value) => Put(at, value switch
        {
            FileValue other =>
                _drafts.Present(other, isCopy: false) ?? throw new TenonException($"{other.Name} is not stored, so it cannot be copied."),
            ObjectHandle handle => Addresses.Of(_owner, handle),
            null when at.Slot.Kinds is ValueKinds.Object or ValueKinds.None => Spelling.Null,
            _ => Spelling.Scalar(value, at.Slot, _owner.Plans),
        });

        public void Arrange(FileValue list, IReadOnlyList<int> rows)
        {
            if (list.Count == null)
                throw Unknown(list);
            var (registry, taken) = (new Registry(_owner), new HashSet<int>());
            var inPlace = !IsInstance && list.Base.IsSequence ? Unmoved(rows) : new HashSet<int>();
            var items = rows.Select((row, position) =>
            {
                var isCopy = row >= 0 && !taken.Add(row);
                return inPlace.Contains(position) ? null : (row < 0 ? null : _drafts.Present((FileValue)list.Item(row), isCopy))
                    ?? (row >= 0 && RawValues.IsOpaque(list.Slot.Item!)
                        ? throw new TenonException($"What row {row} holds is not known, so the rows cannot be moved.")
                        : _drafts.NewRow(list));
            }).ToArray();
            if (inPlace.Count == 0)
                Put(list, _drafts.List(list.Slot, items.Select(item => item!)));
            else
                _owner.Edit(editor => Splice(editor, list.Base, rows, items));
            registry.Add(_drafts);
            registry.RemoveWhatWasLetGo();
        }

        public void Create(FileValue at, TypeRef? type, IReadOnlyList<Slot> kept)
        {
            var (registry, old, plans) = (new Registry(_owner), at.Content, _owner.Plans);
            var holder = at.Slot.Form == SlotForm.Stable ? (FileValue)at.Part(0) : at;
            if (type == null)
            {
                Put(holder, _drafts.Blank(holder.Slot));
            }
            else
            {
                YamlValue? Kept(string key) => kept.Any(slot => slot.Key == key)
                    ? _drafts.Present((FileValue)old!.Child(
                        plans.PlanOf(old.Slot.Type).Saved.First(member => member.Slot!.Key == key).Slot!), isCopy: false)
                    : null;
                var blank = _drafts.Blank(plans.RecordOf(type));
                var data = YamlValue.Mapping(plans.PlanOf(type).Saved.Select(member => member.Slot!.Key)
                    .Select(key => (key, Value: Kept(key) ?? blank.Children.FirstOrDefault(child => child.Key == key).Value))
                    .Where(entry => entry.Value != null).ToArray());
                Put(holder, holder == at ? _drafts.New(type, data)
                    : _drafts.New(WrapperOf(type), YamlValue.Mapping((StableWrappers.ValueKey, data))));
            }

            registry.Add(_drafts);
            registry.RemoveWhatWasLetGo();
        }

        /// <summary>Writes the initial values of an object that stores no fields yet.</summary>
        public void Fill(FileValue root)
        {
            var (registry, fields) = (new Registry(_owner), _drafts.Blank(root.Slot).Children);
            _owner.Edit(editor => fields.ToList().ForEach(field => editor.Insert(root.Base, root.Base.Count, field.Key, field.Value)));
            registry.Add(_drafts);
        }

        public void Revert(FileValue at)
        {
            if (!at.IsOverridden)
                return;
            var registry = new Registry(_owner);
            Overrides.Replace(_owner, _ => Overrides.Under(at), Array.Empty<(string, YamlValue)>());
            registry.RemoveWhatWasLetGo();
        }

        private static TenonException Unknown(FileValue value) =>
            new TenonException(
                $"{value.Name} is not in the file yet, and only its code knows what it starts as. Save the object once in Unity.");

        /// <summary>The positions of the most rows that keep their order, and so can stay as they are written.</summary>
        private static HashSet<int> Unmoved(IReadOnlyList<int> rows)
        {
            var (ends, before, seen) = (new List<int>(), new int[rows.Count], new HashSet<int>());
            for (var position = 0; position < rows.Count; position++)
            {
                if (rows[position] < 0 || !seen.Add(rows[position]))
                    continue;
                var length = ends.FindLastIndex(end => rows[end] < rows[position]) + 1;
                before[position] = length == 0 ? -1 : ends[length - 1];
                if (length == ends.Count)
                    ends.Add(position);
                else
                    ends[length] = position;
            }

            var unmoved = new HashSet<int>();
            for (var position = ends.Count == 0 ? -1 : ends[ends.Count - 1]; position >= 0; position = before[position])
                unmoved.Add(position);
            return unmoved;
        }

        private static void Splice(YamlEditor editor, YamlNode list, IReadOnlyList<int> rows, YamlValue?[] items)
        {
            var (old, staying) = (list.ToArray(), new HashSet<int>(rows.Where((_, position) => items[position] == null)));
            foreach (var node in old.Where((_, row) => !staying.Contains(row)))
                editor.Remove(node);
            var next = 0;
            for (var position = 0; position < rows.Count; position++)
            {
                if (items[position] is { } item)
                    editor.Insert(list, next, item);
                else
                    next = rows[position] + 1;
            }
        }

        private TypeRef WrapperOf(TypeRef type) =>
            StableWrappers.HomeOf(_owner.Plans.Schema,
                StableWrappers.IdOf(_owner.Plans.Schema.Find(type.Assembly, type.FullName)!)!)?.AsRef()
            ?? throw new TenonException($"The id of {type} is also that of another class.");

        private void Put(FileValue at, YamlValue value)
        {
            if (IsInstance)
            {
                // Within a list that is rearranged, what comes out as the prefab has it needs no override.
                var source = _owner.Item.Source!;
                bool IsSources(string path, YamlValue leaf) =>
                    at.Slot.Form == SlotForm.List && (path.EndsWith(PropertyPath.SizeSuffix, StringComparison.Ordinal)
                    ? Numbers.Text(source.CountOf(path[..^PropertyPath.SizeSuffix.Length])) == leaf.Text
                    : leaf.Text != null && source.Get(path).Value is var held
                        && (held.IsScalar ? held.Text : held["rid"].Exists ? held["rid"].Text : null) == leaf.Text);
                Overrides.Replace(_owner, _ => Overrides.Under(at),
                    Overrides.Flatten(at.Path, value).Where(leaf => !IsSources(leaf.Path, leaf.Value)));
                return;
            }

            var outer = (FileValue)at.Parent!;
            if (at.Base.Exists)
            {
                _owner.Edit(editor => editor.Set(at.Base, value));
            }
            else if (outer.Slot.Form == SlotForm.List)
            {
                Put(outer, _drafts.List(outer.Slot, Enumerable.Range(0, outer.Count ?? throw Unknown(outer)).Select(outer.Item)
                    .Cast<FileValue>()
                    .Select(item => item.Path == at.Path ? value : _drafts.Present(item, isCopy: false) ?? _drafts.Blank(item.Slot))));
            }
            else if (outer.Base.IsMapping)
            {
                _owner.Edit(editor => editor.Insert(outer.Base, PositionOf(at, outer), at.Slot.Key, value));
            }
            else
            {
                // Unity fills in what is left out from the initializer.
                Put(outer, outer.Slot.Form == SlotForm.Leaf ? YamlValue.FlowMapping((at.Slot.Key, value))
                    : YamlValue.Mapping((at.Slot.Key, value)));
            }
        }

        // Before the next field that is stored, or else before the registry.
        private int PositionOf(FileValue at, FileValue outer)
        {
            var slots = outer.Slot.Form == SlotForm.Record ? _owner.Plans.PlanOf(outer.Slot.Type).Saved.Select(member => member.Slot!)
                : outer.Slot.Parts;
            var later = new HashSet<string>(slots.OrderBy(slot => slot.Shape != null).SkipWhile(slot => slot != at.Slot)
                .Select(slot => slot.Key));
            var registry = ManagedReferenceEntry.RegistryOf(outer.Base);
            return outer.Base.TakeWhile(child => !later.Contains(child.Key) && !(registry.Exists && child.Index == registry.Index)).Count();
        }
    }
}
