using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>
    /// Matches what files store with the fields of classes. Stored keys and property paths both go from slot to slot by the same
    /// steps, so they cannot disagree. One walker serves one thread.
    /// </summary>
    internal sealed class FieldWalker
    {
        /// <summary>The keys that the engine itself writes for every script.</summary>
        private static readonly HashSet<string> EngineKeys = new HashSet<string>
        {
            "m_ObjectHideFlags", "m_CorrespondingSourceObject", "m_PrefabInstance", "m_PrefabAsset", "m_PrefabParentObject",
            "m_PrefabInternal", "m_GameObject", "m_Enabled", "m_EditorHideFlags", "m_GeneratorAsset", "m_Script", "m_Name",
            "m_EditorClassIdentifier", "serializedVersion",
        };

        private readonly TypePlans _plans;
        private readonly ScriptResolver _scripts;
        private readonly Dictionary<Slot, SavedLayout?> _layouts = new Dictionary<Slot, SavedLayout?>();

        public FieldWalker(TypePlans plans, ScriptResolver scripts) => (_plans, _scripts) = (plans, scripts);

        public static bool IsEngineKey(string key) => EngineKeys.Contains(key);

        /// <summary>The stored class of an entry in a registry of managed references; null for a null entry or a malformed name.</summary>
        public static TypeRef? TypeOf(ManagedReferenceEntry entry) =>
            entry.IsNull ? null : StoredTypeName.FromParts(entry.Type["class"].Text, entry.Type["ns"].Text, entry.Type["asm"].Text);

        /// <summary>The class of the managed reference at a path, which is a field's or <c>managedReferences[id]</c>.</summary>
        public static TypeRef? ManagedTypeAt(string path, Func<string, YamlNode> valueAt, Func<long, TypeRef?> typeOfId)
        {
            if (PropertyPath.IsManagedReference(path, out var id))
                return typeOfId(id);

            // Before Unity 2021.2, an override gives the class at the field's own path.
            var value = valueAt(path);
            return value["rid"].Or(value["id"]).Or(value).Integer is { } held ? typeOfId(held) : StoredTypeName.FromOverride(value.Text);
        }

        /// <summary>Walks all that an object with a script stores, its managed references included.</summary>
        /// <param name="file">The file.</param>
        /// <param name="behaviour">The object.</param>
        /// <param name="visitKey">Gets each key, outer ones first, with the class that it is read into.</param>
        /// <param name="visitScalar">Gets each scalar whose slot is known.</param>
        public void Walk(AssetFile file, YamlDocument behaviour, Action<SavedLayout, YamlNode> visitKey, Action<Slot,
            YamlNode>? visitScalar = null)
        {
            var type = _scripts.Resolve(file, behaviour).Type;
            var registry = ManagedReferenceEntry.RegistryOf(behaviour.Body);
            var entries = behaviour.Body.Where(entry => entry.Index != registry.Index && !EngineKeys.Contains(entry.Key));
            Walk(type != null && _scripts.IsUnityScript(type) != Answer.No ? type.AsRef() : null, entries, behaviour.Body,
                visitKey, visitScalar);
        }

        /// <summary>Walks some keys of a class, and then the managed references whose registry lies in <paramref name="body"/>.</summary>
        public void Walk(
            TypeRef? owner, IEnumerable<YamlNode> entries, YamlNode body, Action<SavedLayout, YamlNode> visitKey, Action<Slot,
                YamlNode>? visitScalar = null)
        {
            if (owner != null)
            {
                var (slot, layout) = (_plans.RecordOf(owner), _plans.LayoutOf(owner));
                foreach (var entry in entries)
                    WalkKey(slot, layout, entry, visitKey, visitScalar);
            }

            foreach (var managed in ManagedReferenceEntry.AllOf(body))
            {
                if (SlotOfStored(TypeOf(managed)) is { } slot)
                    WalkValue(slot, managed.Data, visitKey, visitScalar);
            }
        }

        /// <summary>Matches a path of an object with its fields.</summary>
        public FieldPath Resolve(UnityObject item, string path)
        {
            var result = new FieldPath(path, item);
            if (item.Shape is { ClassId: not ClassIds.MonoBehaviour } || EngineKeys.Contains(result.Steps[0]))
            {
                result.IsRead = Answer.Yes;
                return result;
            }

            return Follow(result, _scripts.ClassOf(item), start => ManagedTypeAt(start, at => item.Get(at).Value, item.ManagedTypeOf));
        }

        /// <summary>Matches a path that belongs to no object, such as that of a preset or a clip, with the fields of a class.</summary>
        /// <param name="owner">The class that the path starts in; null where that is not known.</param>
        /// <param name="path">The path.</param>
        /// <param name="managedTypeAt">Gives the stored class of the managed reference at a start of the path.</param>
        public FieldPath Resolve(TypeRef? owner, string path, Func<string, TypeRef?> managedTypeAt) =>
            Follow(new FieldPath(path, null), owner, managedTypeAt);

        private FieldPath Follow(FieldPath path, TypeRef? owner, Func<string, TypeRef?> managedTypeAt)
        {
            var slot = owner == null ? null : _plans.RecordOf(owner);
            for (var i = 0; i < path.Steps.Count; i++)
            {
                var step = path.Steps[i];
                var isEntry = i == 0 && PropertyPath.IsManagedReference(step, out _);
                if (isEntry || slot?.Form == SlotForm.Managed)
                {
                    path.UnknownType = managedTypeAt(string.Join(".", path.Steps.Take(Math.Max(i, 1))));
                    slot = SlotOfStored(path.UnknownType);
                    path.EndsInUnknownReference = slot == null;
                }

                if (slot == null)
                    return path;
                if (isEntry)
                    continue;
                if (step.StartsWith("Array.", StringComparison.Ordinal))
                {
                    slot = PropertyPath.IsItem(step, out _) ? slot.Item : null;
                    continue;
                }

                var layout = i == 0 ? _plans.LayoutOf(owner!) : LayoutIn(slot);
                if (layout != null)
                {
                    path.Keys.Add((i, layout, step));
                    path.IsRead = layout.Reads(step);
                }

                slot = SlotUnder(slot, layout, step);
            }

            path.Slot = slot;
            return path;
        }

        private void WalkKey(Slot outer, SavedLayout? layout, YamlNode entry, Action<SavedLayout, YamlNode> visitKey, Action<Slot,
            YamlNode>? visitScalar)
        {
            if (layout != null)
                visitKey(layout, entry);

            // A mapping in braces is a reference, or a vector that the field held before its type changed.
            var isOfInterest = entry.IsScalar ? visitScalar != null : entry.Token.Style != YamlStyle.FlowMapping;
            if (isOfInterest && SlotUnder(outer, layout, entry.Key) is { } slot)
                WalkValue(slot, entry, visitKey, visitScalar);
        }

        // A value is walked as it is written, so the keys in it are found even if a field has become a list, or the other way round.
        private void WalkValue(Slot slot, YamlNode value, Action<SavedLayout, YamlNode> visitKey, Action<Slot, YamlNode>? visitScalar)
        {
            if (value.IsScalar)
            {
                visitScalar?.Invoke(slot, value);
                return;
            }

            var inner = slot.Item ?? slot;
            if (value.IsSequence)
            {
                foreach (var item in value)
                    WalkValue(inner, item, visitKey, visitScalar);
            }
            else if (value.IsMapping && value.Token.Style == YamlStyle.BlockMapping && inner.Form != SlotForm.Managed)
            {
                var layout = LayoutIn(inner);
                foreach (var entry in layout != null || inner.Parts.Count > 0 ? value : default)
                    WalkKey(inner, layout, entry, visitKey, visitScalar);
            }
        }

        private Slot? SlotUnder(Slot outer, SavedLayout? layout, string key) =>
            outer.PartAt(key) ?? (layout?[key] is { WhyNotSaved: null } field ? _plans.Slots.ForField(field) : null);

        private Slot? SlotOfStored(TypeRef? type)
        {
            if (type != null && _plans.Schema.Find(type.Assembly, type.FullName) == null)
                type = _plans.Schema.FindMoved(type.Assembly, type.FullName)?.AsRef();
            return type != null && LayoutIn(_plans.RecordOf(type)) != null ? _plans.RecordOf(type) : null;
        }

        /// <summary>
        /// The class whose keys a slot holds in place; null for a reference, an event, and a type that is not the project's.
        /// </summary>
        private SavedLayout? LayoutIn(Slot slot)
        {
            if (_layouts.TryGetValue(slot, out var layout))
                return layout;
            layout = _plans.Rules.InlineDefinitionOf(slot.Type) == null ? null : _plans.LayoutOf(slot.Type);
            return _layouts[slot] = layout?.Lineage.EventArguments == null ? layout : null;
        }
    }
}
