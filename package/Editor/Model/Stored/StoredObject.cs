using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>An object of a file, as the values of an inspector reach it.</summary>
    internal class StoredObject
    {
        public StoredObject(AssetView view, UnityObject item, TypePlans plans)
        {
            View = view;
            Item = item;
            Plans = plans;
        }

        public virtual AssetView View { get; }

        /// <summary>Replaced after each edit of the file.</summary>
        public virtual UnityObject Item { get; }

        public TypePlans Plans { get; }

        /// <summary>Whether it has a script, whose class is on disk.</summary>
        public bool HasScript => Item.Shape?.ClassId == ClassIds.MonoBehaviour && Open() != null;

        /// <summary>What names an object wherever it is pointed at from.</summary>
        public static string KeyOf(UnityObject item) => FormattableString.Invariant($"{item.File.Asset.Path}#{item.FileId}");

        /// <summary>Its fields; null where its class is not on disk.</summary>
        public FileValue? Open() => View.Scripts.ClassOf(Item) is { } type && Plans.Schema.Find(type.Assembly, type.FullName) != null
            ? new FileValue(this, Plans.RecordOf(type)) : null;

        /// <summary>The outermost override at any spelling of a path.</summary>
        public StoredValue Override(IReadOnlyList<string> spellings)
        {
            for (var layer = Item; layer?.Instance != null; layer = layer.Source)
            {
                if (spellings.Select(path => layer.Instance.Find(layer.SourceId, path))
                    .FirstOrDefault(found => found != null) is { } change)
                {
                    return new StoredValue(layer, change.Value, change.Reference);
                }
            }

            return default;
        }

        /// <summary>Every object with a script that a file holds, or brings in through its prefab instances.</summary>
        public static IEnumerable<UnityObject> ScriptsIn(AssetView view) => ScriptsIn(view, view.File, 0);

        private static IEnumerable<UnityObject> ScriptsIn(AssetView view, AssetFile file, int depth) => file.Yaml.Documents
            .Where(document => document.ClassId == ClassIds.MonoBehaviour && !document.IsStripped)
            .Select(document => new UnityObject(file, document))
            .Concat(file.Instances.Where(_ => depth < 16)
                .SelectMany(instance => view.Graph.SourceOf(instance) is { } source && source.Asset != view.File.Asset
                ? ScriptsIn(view, source, depth + 1).Select(inner => view.Graph.Inside(instance, inner.FileId).Target).OfType<UnityObject>()
                : Enumerable.Empty<UnityObject>()))
            .Take(1_000_000);
    }
}
