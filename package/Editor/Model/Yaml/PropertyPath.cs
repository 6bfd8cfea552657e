using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// Paths as prefab overrides and a SerializedProperty have them: <c>a.b</c>, <c>a.Array.size</c>, <c>a.Array.data[3].x</c>,
    /// <c>managedReferences[7].x</c>.
    /// </summary>
    internal static class PropertyPath
    {
        public const string SizeSuffix = ".Array.size";

        public const string ItemPrefix = "Array.data[";
        public const string ManagedPrefix = "managedReferences[";

        public static string Join(string path, string key) => path.Length == 0 ? key : path + "." + key;

        public static string Item(string list, long index) => $"{list}.{ItemPrefix}{index.ToInvariant()}]";

        /// <summary>Whether a path is <paramref name="outer"/> or leads through it. Every path leads through the empty one.</summary>
        public static bool IsWithin(string path, string outer) =>
            outer.Length == 0
                || (path.StartsWith(outer, StringComparison.Ordinal) && (path.Length == outer.Length || path[outer.Length] == '.'));

        /// <summary>The item of a list that a path leads through; null where it leads through none.</summary>
        public static int? IndexIn(string path, string list) =>
            path.Length > list.Length && IsWithin(path, list) && IsItem(Steps(path[(list.Length + 1)..])[0], out var index)
                && index is >= 0 and <= int.MaxValue ? (int)index : default(int?);

        public static string ManagedReference(long id) => $"{ManagedPrefix}{id.ToString(CultureInfo.InvariantCulture)}]";

        /// <summary>Splits a path into field names, <c>Array.data[n]</c>, <c>Array.size</c> and <c>managedReferences[n]</c>.</summary>
        public static List<string> Steps(string path)
        {
            var steps = new List<string>();
            var parts = path.Split('.');
            for (var i = 0; i < parts.Length; i++)
            {
                var isListStep = parts[i] == "Array" && i + 1 < parts.Length
                    && (parts[i + 1] == "size" || parts[i + 1].StartsWith("data[", StringComparison.Ordinal));
                steps.Add(isListStep ? "Array." + parts[++i] : parts[i]);
            }

            return steps;
        }

        public static bool IsSize(string step) => step == "Array.size";

        public static bool IsItem(string step, out long index) => IsIndexed(step, ItemPrefix, out index);

        public static bool IsManagedReference(string step, out long id) => IsIndexed(step, ManagedPrefix, out id);

        /// <summary>Splits a path at its last list item: <c>a.Array.data[3].x</c> gives <c>a</c>, 3 and <c>.x</c>.</summary>
        public static bool TrySplitAtLastItem(string path, out string list, out long index, out string rest)
        {
            (list, index, rest) = ("", 0, "");
            var start = path.LastIndexOf("." + ItemPrefix, StringComparison.Ordinal);
            var end = start < 0 ? -1 : path.IndexOf(']', start);
            if (end < 0 || !IsItem(path.Substring(start + 1, end - start), out index))
                return false;
            (list, rest) = (path.Substring(0, start), path.Substring(end + 1));
            return true;
        }

        /// <summary>The value at a path in an object's fields; absent where there is none.</summary>
        public static YamlNode Find(YamlNode body, string path)
        {
            if (path.IndexOf('.') < 0 && path.IndexOf('[') < 0)
                return body[path];
            var node = body;
            foreach (var step in Steps(path))
            {
                if (IsItem(step, out var index))
                    node = node.IsSequence && index is >= 0 and <= int.MaxValue ? node[(int)index] : default;
                else if (IsManagedReference(step, out var id))
                    node = ManagedReferenceEntry.Find(body, id).Data;
                else
                    node = node[step];
            }

            return node;
        }

        /// <summary>The path of a value in its document.</summary>
        public static string Of(YamlNode node)
        {
            var body = node.File.DocumentOf(node).Body;
            var path = new StringBuilder();
            var at = body;
            if (ManagedReferenceEntry.Holding(body, node) is { Exists: true } entry)
            {
                path.Append(ManagedReference(entry.Id));
                if (!entry.Data.Exists || node.Index < entry.Data.Index || node.Index >= entry.Data.Token.Next)
                    return path.ToString();
                at = entry.Data;
            }

            while (at.Index < node.Index)
            {
                var child = at.ChildHolding(node);
                if (path.Length > 0)
                    path.Append('.');
                if (at.IsSequence)
                    path.Append(ItemPrefix).Append(at.PositionOf(child)).Append(']');
                else
                    path.Append(child.Key);
                at = child;
            }

            return path.ToString();
        }

        /// <summary>A path as people write it: <c>items[3].Name</c>.</summary>
        public static string ForPeople(string path) =>
            path.Replace("." + ItemPrefix, "[").Replace(SizeSuffix, ".Count").Replace(">k__BackingField", "").Replace("<", "");

        private static bool IsIndexed(string step, string prefix, out long index)
        {
            index = 0;
            return step.StartsWith(prefix, StringComparison.Ordinal) && step.EndsWith(']') && long.TryParse(
                step.AsSpan(prefix.Length, step.Length - prefix.Length - 1), NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture, out index);
        }
    }
}
