using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using UnityEditor;

namespace Tenon.Editors
{
    /// <summary>The project's collections, which are searched for again after an import.</summary>
    internal sealed class ProjectCollections : AssetPostprocessor
    {
        private static ItemCollection[]? s_all;

        public static IEnumerable<ItemCollection> All => (s_all ??= Search("Assets", "Packages")).Where(collection => collection != null);

        public static ItemCollection[] Search(params string[] folders) => AssetDatabase.FindAssets("t:" + nameof(ItemCollection), folders)
            .Select(AssetDatabase.GUIDToAssetPath).Distinct().OrderBy(path => path, StringComparer.Ordinal)
            .Select(AssetDatabase.LoadAssetAtPath<ItemCollection>).Where(collection => collection != null).ToArray();

        public static void Forget() => s_all = null;

        [SuppressMessage("Style", "IDE0051", Justification = "Unity calls it by name.")]
        private static void OnPostprocessAllAssets(string[] imported, string[] deleted, string[] moved, string[] movedFrom)
        {
            Forget();

            // Generated code names these classes, so it has to follow when one gets another name or namespace.
            var scripts = imported.Concat(deleted).Concat(moved).Concat(movedFrom)
                .Where(path => path.EndsWith(".cs", StringComparison.Ordinal)).Select(Path.GetFileNameWithoutExtension).ToArray();
            if (scripts.Length > 0 && TypeCache.GetTypesDerivedFrom<CollectionItem>()
                .Concat(TypeCache.GetTypesDerivedFrom<ItemCollection>())
                .Select(type => type.Name).Intersect(scripts).Any())
            {
                EditorGeneration.Notice(Enumerable.Repeat("Assets", 1));
            }
        }
    }
}
