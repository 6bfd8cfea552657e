using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.CompilerServices;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>
    /// Fires the events of observable fields that the editor has written to. Each field remembers what its listeners know, so an edit
    /// that is noticed in two ways is announced once.
    /// </summary>
    internal static class Observations
    {
        /// <summary>Takes the field's value as known, since loading or a plain assignment has put it there.</summary>
        /// <returns>Whether the field has ever had a listener.</returns>
        public static bool Settle(LiveValue field)
        {
            if (ListenersOf(field) is not { } listeners)
                return false;
            listeners.Content = Digest.Of(field);
            listeners.Learn(field.Real(), isAnnounced: false);
            return true;
        }

        /// <summary>Fires the event if the field has changed.</summary>
        /// <param name="field">The field.</param>
        /// <param name="wasEdited">Whether something in it was edited for certain, which a list or class may not show otherwise.</param>
        public static void Announce(LiveValue field, bool wasEdited)
        {
            if (ListenersOf(field) is not { } listeners)
                return;
            var (value, content) = (field.Real(), Digest.Of(field));
            var isEditedInPlace = !(field.Type.IsValueType || value is string || (field.Slot.Kinds & ValueKinds.Object) != 0);
            var hasChanged = listeners.Content != null ? content != listeners.Content
                : !listeners.Knows(value) || (wasEdited && isEditedInPlace);
            listeners.Content = content;
            listeners.Learn(value, hasChanged);
        }

        /// <summary>The observable fields of an object that lie on or below any of Unity's property paths, inner ones first.</summary>
        public static List<LiveValue> At(object target, IReadOnlyCollection<string> paths, InspectorHost host)
        {
            var (found, seen) = (new List<LiveValue>(), new HashSet<object>());
            var plain = paths.Where(path => !path.StartsWith(PropertyPath.ManagedPrefix, StringComparison.Ordinal)).ToArray();

            // Unity names what lies in a managed reference from that reference's id on, so there only the names can be compared.
            var managed = new HashSet<string>(paths.Except(plain).SelectMany(path => path.Split('.')));
            bool IsOnPath(DataValue value) =>
                value.Parent == null
                    || plain.Any(path => PropertyPath.IsWithin(path, value.Path) || PropertyPath.IsWithin(value.Path, path));

            void Visit(DataValue value, bool isInManaged)
            {
                if ((managed.Count == 0 && !IsOnPath(value)) || Digest.IsTooDeep(value) || !NodeMaker.NeedsDrawing(value.Slot, host.Plans))
                    return;
                if (value.Slot.Form == SlotForm.Record)
                {
                    foreach (var member in host.Plans.PlanOf(value.Slot.Type).Saved)
                    {
                        var field = (LiveValue)value.Child(member.Slot!);
                        Visit(field, isInManaged);
                        if (member.All<ObservableAttribute>()
                            .Any() && (IsOnPath(field) || (isInManaged && managed.Contains(field.Slot.Key))))
                        {
                            found.Add(field);
                        }
                    }
                }
                else if (value.Slot.Form == SlotForm.Managed)
                {
                    if (value.Content is { } content && seen.Add(content.Identity!))
                        Visit(content, isInManaged: true);
                }
                else
                {
                    foreach (var part in value.Slot.Form == SlotForm.List ? Enumerable.Range(0, value.Count ?? 0).Select(value.Item)
                        : value.Slot.Parts.Select(value.Child))
                    {
                        Visit(part, isInManaged);
                    }
                }
            }

            Visit(LiveValue.Of(target, host), isInManaged: false);
            return found;
        }

        // Null until the field has had a listener.
        private static ObservedField? ListenersOf(LiveValue field) => ObservedField.IsInUse
            && field.Slot.Origin is { Declaration: FieldSchema declared } origin && ((LiveValue)field.Parent!).Fetch() is { } owner
            ? field.Plans.Loaded!.Resolve(origin.Level)?.GetField(ObservableNames.ListenersOf(declared.Name), MemberRules.Declared)
                ?.GetValue(owner) as ObservedField
            : null;
    }
}
