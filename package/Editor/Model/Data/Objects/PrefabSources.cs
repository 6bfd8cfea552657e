using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>
    /// Loads the prefabs that instances are made from, and knows the ids of the objects nested in them. It serves one thread.
    /// </summary>
    internal sealed class PrefabSources
    {
        /// <summary>The most prefabs that may lie one inside another, variants included.</summary>
        public const int MaxNesting = 64;

        /// <summary>The most objects of one file, with those of its instances. Instances can multiply at every level.</summary>
        public const int MaxObjects = 1_000_000;

        private readonly IAssets _assets;
        private readonly AssetFile? _current;
        private readonly Dictionary<Asset, NestedObjects> _nested = new Dictionary<Asset, NestedObjects>();

        /// <param name="assets">The other files.</param>
        /// <param name="current">A file that is read already, and need not be loaded again.</param>
        public PrefabSources(IAssets assets, AssetFile? current) => (_assets, _current) = (assets, current);

        /// <summary>The file with a GUID; where it cannot be read, null and what a reference into it comes to.</summary>
        public AssetFile? Load(AssetGuid guid, out ResolvedReference failure)
        {
            var lookup = _assets.Find(guid);
            failure = lookup.State == LookupState.BuiltIn ? ResolvedReference.Opaque(UnverifiedReason.EngineCode)
                : ResolvedReference.NoAsset;
            if (lookup.Asset == null)
                return null;
            if (lookup.Asset == _current?.Asset)
                return _current;
            var content = lookup.Asset.Kind == AssetKind.Serialized ? _assets.Load(guid) : default;
            failure = ResolvedReference.Opaque(content.WhyUnverified ?? UnverifiedReason.ImportedObject);
            return content.File;
        }

        /// <summary>As <see cref="Load"/>, for the source of an instance that lies in <paramref name="depth"/> others.</summary>
        public AssetFile? SourceOf(PrefabInstance instance, int depth, out ResolvedReference failure)
        {
            var (source, lookup) = (Load(instance.SourceGuid, out failure), _assets.Find(instance.SourceGuid));
            IncompleteSearch? why = null;
            if (lookup.Rival is { } rival)
                why = IncompleteSearch.Damaged(lookup.Asset!, $"has the same GUID as {rival.Path}");
            else if (source != null && depth >= MaxNesting)
                why = IncompleteSearch.TooDeep(instance.File.Asset);
            else if (source == null && lookup.Asset is { Kind: AssetKind.Serialized } unread)
                why = new IncompleteSearch(failure.WhyUnverified, unread, $"{unread.Path} cannot be read");
            if (why == null)
                return source;
            failure = ResolvedReference.GivenUp(why);
            return null;
        }

        /// <summary>The objects that a prefab has through its instances. A prefab stores no entry for most of them.</summary>
        public NestedObjects NestedIn(AssetFile file, int depth)
        {
            if (_nested.TryGetValue(file.Asset, out var known))
                return known;

            // While a prefab is being listed, meeting it again means that it holds itself.
            _nested[file.Asset] = new NestedObjects { Incomplete = IncompleteSearch.Damaged(file.Asset, "holds itself") };
            var nested = new NestedObjects();
            foreach (var instance in file.Instances)
            {
                Add(nested, instance, depth);
                if (nested.ById.Count > MaxObjects)
                    return _nested[file.Asset] = new NestedObjects { Incomplete = IncompleteSearch.TooLarge(file.Asset) };
            }

            return _nested[file.Asset] = nested;
        }

        private void Add(NestedObjects nested, PrefabInstance instance, int depth)
        {
            if (SourceOf(instance, depth, out var failure) is not { } source)
            {
                (nested.Incomplete, nested.Unseen) = (nested.Incomplete ?? failure.Incomplete, instance);
                return;
            }

            var inner = NestedIn(source, depth + 1);
            nested.Incomplete ??= inner.Incomplete;
            nested.Unseen = inner.Unseen == null ? nested.Unseen : instance;

            // A nested object has the ids of instance and source combined, less the sign.
            foreach (var sourceId in source.Yaml.Documents.Select(document => document.FileId).Concat(inner.ById.Keys))
                nested.ById.TryAdd((instance.Document.FileId ^ sourceId) & long.MaxValue, (instance, sourceId));
        }
    }

    /// <summary>The objects that a prefab has through its instances.</summary>
    internal sealed class NestedObjects
    {
        /// <summary>For each id in the prefab, the instance that brings the object and its id in that instance's source.</summary>
        public Dictionary<long, (PrefabInstance Instance, long SourceId)> ById { get; } = new Dictionary<long, (PrefabInstance, long)>();

        /// <summary>An instance that brings objects which cannot be listed, such as those of a model; null where there is none.</summary>
        public PrefabInstance? Unseen { get; set; }

        /// <summary>Why objects are missing from the list; null where none is.</summary>
        public IncompleteSearch? Incomplete { get; set; }
    }
}
