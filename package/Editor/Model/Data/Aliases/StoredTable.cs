using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>An alias table as one file has it, with the overrides of a prefab instance applied. It needs no scripts.</summary>
    internal sealed class StoredTable
    {
        public const string ScopeKey = "scope";
        public const string ListKey = "aliases";

        private StoredTable(UnityObject item)
        {
            Item = item;
            Scope = ScopeOf(item);

            // A size that was mistyped by hand must not be walked: only rows that some layer stores can have a name.
            var rows = new List<LayerValue>();
            var stored = item.Definition!.Body[ListKey].Select(row => row["name"]).ToArray();
            var most = stored.Length;
            for (var layer = item; layer.Instance != null; layer = layer.Source!)
                most += layer.Overrides.Count;
            for (var i = 0; i < most && i < (item.Instance == null ? most : item.CountOf(ListKey)); i++)
            {
                rows.Add(item.Instance == null ? new LayerValue(item, stored[i], default)
                    : item.Get(PropertyPath.Item(ListKey, i) + ".name"));
            }

            Names = rows.Where(row => NameOf(row.Value).Length > 0).ToArray();
        }

        public UnityObject Item { get; }

        /// <summary>Empty for the global scope.</summary>
        public string Scope { get; }

        /// <summary>The name of each entry that has one, and the layer that stores it.</summary>
        public IReadOnlyList<LayerValue> Names { get; }

        public static string NameOf(YamlNode name) => name.Text.Trim();

        public static string ScopeOf(UnityObject item) => item.Get(ScopeKey).Value.Text.Trim();

        /// <summary>The tables that a file stores, and those of its prefab instances whose names or scope it overrides.</summary>
        public static IEnumerable<StoredTable> In(AssetFile file, ObjectGraph graph) => file.Yaml.Documents
            .Where(document => !document.IsStripped && AliasScripts.Is(document, AliasScripts.Table))
            .Select(document => new UnityObject(file, document))
            .Concat(file.Instances.SelectMany(instance => instance.Overrides
                .Where(changes => changes.Any(
                    change => change.Path is ScopeKey or ListKey + PropertyPath.SizeSuffix || IsName(change.Path)))
                .Select(changes => graph.Inside(instance, changes.Target.FileId).Target).OfType<UnityObject>()
                .Where(item => AliasScripts.Is(item.Definition, AliasScripts.Table))))
            .Select(item => new StoredTable(item));

        /// <summary>Whether a property path of a table is the name of an entry.</summary>
        public static bool IsName(string path) =>
            PropertyPath.TrySplitAtLastItem(path, out var list, out _, out var rest) && list == ListKey && rest == ".name";

        /// <summary>False where the bytes of a file show that it neither stores a table nor overrides one.</summary>
        public static bool MayBeIn(ReadOnlySpan<byte> content) => Holds(content, AliasScripts.GuidOf(AliasScripts.Table).ToString())
            || Holds(content, ListKey + ".Array.") || Holds(content, "propertyPath: " + ScopeKey)

            // A binary file has the names of its fields as plain text.
            || Holds(content, ListKey + "\0");

        private static bool Holds(ReadOnlySpan<byte> content, string word) =>
            content.IndexOf(System.Text.Encoding.UTF8.GetBytes(word)) >= 0;
    }
}
