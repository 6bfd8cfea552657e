using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>Reads and writes the overrides that a prefab instance has for one of its objects.</summary>
    internal static class Overrides
    {
        public static YamlValue TargetIn(PrefabInstance instance, long sourceId) => YamlValue.FlowMapping(
            ("fileID", sourceId.ToString(CultureInfo.InvariantCulture)), ("guid", instance.SourceGuid.ToString()), ("type",
                instance.SourceNode["type"].Text));

        /// <summary>The overrides in the object's own file of a value and of what lies in it, under any spelling.</summary>
        public static List<Modification> Under(FileValue value) => Under(value.Owner.Item, value.Spellings);

        public static List<Modification> Under(UnityObject item, params string[] paths) => item.Instance!.Modifications[item.SourceId]
            .Where(change => paths.Any(path => ValuePath.IsWithin(change.Path, path)))
            .ToList();

        /// <summary>Whether a selected object overrides a node's value, or anything in it.</summary>
        public static bool AreIn(ValueNode node) => node.IsSaved && ValuesOf(node).Any(value => value.IsOverridden);

        /// <summary>Takes those overrides away, as one undo step.</summary>
        public static void Revert(ValueNode node) => node.Tree.Act(node, $"Revert {node.Label}".Trim(),
            () => ValuesOf(node).ToList().ForEach(value => value.Revert()));

        /// <summary>One override for each leaf of a value. A managed reference is its id.</summary>
        public static IEnumerable<(string Path, YamlValue Value)> Flatten(string path, YamlValue value)
        {
            if (value.Text != null || (value.Children.Count > 0 && value.Children[0].Key == "fileID"))
                return new[] { (path, value) };
            if (value.Children is { Count: 1 } only && only[0].Key == "rid")
                return new[] { (path, only[0].Value) };
            return value.IsSequence
                ? value.Children.SelectMany((child, i) => Flatten(PropertyPath.Item(path, i), child.Value))
                    .Prepend((path + PropertyPath.SizeSuffix, value.Children.Count.ToString(CultureInfo.InvariantCulture)))
                : value.Children.Where(child => child.Key != "serializedVersion")
                    .SelectMany(child => Flatten($"{path}.{child.Key}", child.Value));
        }

        /// <summary>A value that Tenon does not look into, with every layer's overrides of its insides laid over it.</summary>
        public static YamlValue Over(YamlValue tree, FileValue value, EditedObject owner)
        {
            var layers = new Stack<UnityObject>();
            for (var layer = owner.Item; layer?.Instance != null; layer = layer.Source)
                layers.Push(layer);
            foreach (var (layer, change) in layers.SelectMany(layer => Under(layer, value.Path), (layer, change) => (layer, change))
                .ToArray())
            {
                var leaf = ObjectReference.From(change.Reference).IsNull ? change.Value.Text
                    : Addresses.Carry(owner, new StoredValue(layer, change.Value, change.Reference));
                tree = With(tree, PropertyPath.Steps(change.Path).Skip(PropertyPath.Steps(value.Path).Count).ToArray(), leaf);
            }

            return tree;
        }

        /// <summary>Replaces some overrides by others. One that stays keeps its place, and a new one goes where Unity sorts it.</summary>
        public static void Replace(
            EditedObject owner, Func<UnityObject, IEnumerable<Modification>> old, IEnumerable<(string Path, YamlValue Value)> wanted)
        {
            var (all, item) = (wanted.ToArray(), owner.Item);
            var list = item.Instance!.Document.Body["m_Modification"]["m_Modifications"];
            var (entries, own) = (list.Select(node => new Modification(node)).ToList(),
                item.Instance.Modifications[item.SourceId].ToArray());
            owner.Edit(editor =>
            {
                foreach (var change in old(item).Where(change => !all.Any(entry => entry.Path == change.Path)))
                    editor.Remove(change.Node);
                foreach (var (path, value) in all)
                {
                    var (text, reference) = value.Text == null ? ("", value) : (value, Spelling.Null);
                    if (own.LastOrDefault(change => change.Path == path) is { } present)
                    {
                        editor.Set(present.Value, text);
                        if (YamlValue.From(present.Reference).SpellInline(false) != reference.SpellInline(false))
                            editor.Set(present.Reference, reference);
                        continue;
                    }

                    var next = entries.FindIndex(other => other.Target.FileId > item.SourceId
                        || (other.Target.FileId == item.SourceId && string.CompareOrdinal(other.Path, path) > 0));
                    editor.Insert(list, next < 0 ? entries.Count : next,
                        YamlValue.Mapping(("target", TargetIn(item.Instance, item.SourceId)), ("propertyPath", path), ("value", text),
                            ("objectReference", reference)));
                }
            });
        }

        // The columns of a table go together.
        private static IEnumerable<FileValue> ValuesOf(ValueNode node) => ((node as ListNode)?.Siblings ?? Enumerable.Empty<ValueNode>())
            .Prepend(node).SelectMany(column => column.Values.Union(column.Holders)).Cast<FileValue>();

        // As in Unity, a list grows by copies of its last item.
        private static YamlValue With(YamlValue tree, string[] steps, YamlValue leaf)
        {
            if (steps.Length == 0)
                return leaf.Text == "" && tree.Text == null ? Spelling.Null : leaf;
            var children = tree.Children.ToList();
            if (PropertyPath.IsSize(steps[0]))
            {
                var size = int.TryParse(leaf.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
                    ? Math.Min(count, 100_000) : children.Count;
                return YamlValue.Sequence(children.Select(child => child.Value)
                    .Concat(Enumerable.Repeat(children.LastOrDefault().Value ?? "", size)).Take(size).ToArray());
            }

            var index = PropertyPath.IsItem(steps[0], out var position) ? position : children.FindIndex(child => child.Key == steps[0]);
            if (index >= 0 && index < children.Count)
                children[(int)index] = (children[(int)index].Key, With(children[(int)index].Value, steps[1..], leaf));
            else if (!tree.IsSequence)
                return YamlValue.Mapping(children.Append((steps[0], With("", steps[1..], leaf))).ToArray());
            return tree.With(children.ToArray());
        }
    }
}
