using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>A value inside the stored field of a <c>[Serialize]</c> member, in an object or in an override.</summary>
    internal readonly struct ExtendedValue
    {
        public ExtendedValue(UnityObject item, string path, StoredShape<TypeRef> shape, YamlNode node)
        {
            Item = item;
            Path = path;
            Shape = shape;
            Node = node;
        }

        public UnityObject Item { get; }

        /// <summary>The property path as the file spells it.</summary>
        public string Path { get; }

        public StoredShape<TypeRef> Shape { get; }

        /// <summary>The value in this file. For a collection that an instance changes, it is the value of one of the overrides.</summary>
        public YamlNode Node { get; }

        /// <summary>
        /// Whether <see cref="Node"/> is the name of a type, as <see cref="StoredTypeName.FromQualified(string)"/> reads it.
        /// </summary>
        public bool IsTypeName => Shape.Kind == ShapeKind.Text && Shape.Type.Is("System.Type");
    }

    /// <summary>Finds the parts of extended fields that a file stores or overrides.</summary>
    internal static class ExtendedValues
    {
        /// <summary>Each stored value with its shape, collections before what they hold. Native values inside are not entered.</summary>
        public static IEnumerable<ExtendedValue> In(AssetView view)
        {
            var found = new List<ExtendedValue>();
            foreach (var behaviour in view.Behaviours)
            {
                UnityObject? item = null;
                view.Fields.Walk(view.File, behaviour, (layout, entry) =>
                {
                    if (layout.HasExtendedFields && layout[entry.Key]?.Shape is { } shape)
                        Collect(found, item ??= new UnityObject(view.File, behaviour), PropertyPath.Of(entry), shape, entry);
                });
            }

            foreach (var instance in view.File.Instances)
            {
                foreach (var modifications in instance.Modifications)
                {
                    var changes = modifications.Where(change => !change.Path.StartsWith("m_", StringComparison.Ordinal)
                        || change.Path.Contains(SchemaLowering.KeyPrefix)).ToArray();
                    if (changes.Length > 0
                        && view.TargetOf(instance, changes[0]) is { Definition: { ClassId: ClassIds.MonoBehaviour } } item)
                    {
                        found.AddRange(changes.SelectMany(change => Along(view, item, change)).GroupBy(value => value.Path)
                            .Select(same => same.Last()));
                    }
                }
            }

            return found;
        }

        /// <summary>The values of <c>Type</c> members that are set, each with what it names; null for text that is no name.</summary>
        public static IEnumerable<(ExtendedValue Value, TypeRef? Type)> TypeNamesIn(AssetView view) =>
            (view.Schema.UsesTenon() ? In(view) : Enumerable.Empty<ExtendedValue>()).Where(
                value => value.IsTypeName && value.Node.Text.Trim().Length > 0)
            .Select(value => (value, StoredTypeName.FromQualified(value.Node.Text)));

        /// <summary>The part of a shape that stands under a key of its stored struct; null where that is no part, or unknown.</summary>
        public static StoredShape<TypeRef>? PartUnder(StoredShape<TypeRef> shape, string key) => shape.Kind switch
        {
            ShapeKind.Map or ShapeKind.Pair => key == "key" ? shape.Parts[0] : key == "value" ? shape.Parts[1] : null,
            ShapeKind.Nullable => key == "value" ? shape.Parts[0] : null,
            ShapeKind.Tuple => shape.Parts.Where((_, i) => key == "item" + (char)('1' + i)).FirstOrDefault(),
            _ => null,
        };

        /// <summary>How many list steps lead from a collection to its rows: the dimensions of a grid, and otherwise one.</summary>
        private static int LevelsOf(StoredShape<TypeRef> shape) => shape.Kind == ShapeKind.Native || !shape.IsList ? 0
            : Math.Max(shape.Rank, 1);

        private static void Collect(List<ExtendedValue> found, UnityObject item, string path, StoredShape<TypeRef> shape, YamlNode node)
        {
            if (!node.Exists || shape.Kind == ShapeKind.Native)
                return;
            found.Add(new ExtendedValue(item, path, shape, node));
            IEnumerable<(string Path, YamlNode Node)> rows = new[] { (path, node) };
            for (var level = LevelsOf(shape); level > 0; level--)
            {
                var isRow = level > 1 || (shape.Kind != ShapeKind.Map && shape.Parts[0].IsList);
                rows = rows.Where(list => list.Node.IsSequence).SelectMany(list => list.Node.Select((row, i) =>
                    isRow ? (PropertyPath.Item(list.Path, i) + ".items", row["items"]) : (PropertyPath.Item(list.Path, i), row)));
            }

            foreach (var row in rows)
            {
                if (shape.IsList && shape.Kind != ShapeKind.Map)
                {
                    Collect(found, item, row.Path, shape.Parts[0], row.Node);
                    continue;
                }

                foreach (var child in row.Node)
                {
                    if (PartUnder(shape, child.Key) is { } part)
                        Collect(found, item, $"{row.Path}.{child.Key}", part, child);
                }
            }
        }

        // Every extended value that an override's path passes through, the overridden value itself included.
        private static IEnumerable<ExtendedValue> Along(AssetView view, UnityObject item, Modification change)
        {
            var keys = view.Fields.Resolve(item, change.Path).Keys;
            if (!keys.Any(key => key.Layout.HasExtendedFields))
                yield break;
            var (steps, path, next, lists) = (PropertyPath.Steps(change.Path), "", 0, 0);
            StoredShape<TypeRef>? shape = null;
            foreach (var step in steps)
            {
                path = path.Length == 0 ? step : $"{path}.{step}";
                var before = shape;
                if (PropertyPath.IsItem(step, out _) && shape != null)
                {
                    if (--lists == 0 && shape.Kind != ShapeKind.Map && !shape.Parts[0].IsList)
                        shape = shape.Parts[0];
                }
                else if (next < keys.Count && keys[next].Key == step)
                {
                    var field = keys[next].Layout[keys[next++].Key];
                    shape = field?.Shape ?? (shape == null ? null
                        : step == "items" && shape.IsList ? (lists > 0 ? shape : shape.Parts[0])
                        : PartUnder(shape, step));
                }

                shape = shape?.Kind == ShapeKind.Native ? null : shape;
                if (shape != null && shape != before)
                {
                    lists = LevelsOf(shape);
                    yield return new ExtendedValue(item, path, shape, change.Value);
                }
            }
        }
    }
}
