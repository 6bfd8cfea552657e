using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>Follows references between objects, through prefab instances and variants. One graph serves one thread.</summary>
    internal sealed class ObjectGraph
    {
        private readonly PrefabSources _sources;
        private readonly AssetFile? _current;
        private readonly Action<IncompleteSearch> _onIncomplete;
        private readonly HashSet<(PrefabInstance?, string)> _reported = new HashSet<(PrefabInstance?, string)>();
        private readonly Dictionary<(Asset, long), ResolvedReference> _found = new Dictionary<(Asset, long), ResolvedReference>();
        private readonly Dictionary<Asset, UnityObject?> _roots = new Dictionary<Asset, UnityObject?>();

        /// <param name="assets">The other files.</param>
        /// <param name="current">A file that is read already, and need not be loaded again.</param>
        /// <param name="onIncomplete">Hears of each search that gives up, once for each instance and cause.</param>
        public ObjectGraph(IAssets assets, AssetFile? current, Action<IncompleteSearch> onIncomplete) =>
            (_sources, _current, _onIncomplete) = (new PrefabSources(assets, current), current, onIncomplete);

        /// <summary>Follows a reference that stands in <paramref name="file"/>.</summary>
        public ResolvedReference Resolve(AssetFile file, ObjectReference reference)
        {
            if (reference.IsNull)
                return default;
            var failure = default(ResolvedReference);
            var home = reference.IsLocal ? file : _sources.Load(reference.Guid, out failure);
            var resolved = home == null ? failure : Find(home, reference.FileId);
            Report(resolved.Incomplete, resolved.Target?.Instance);
            return resolved;
        }

        /// <summary>The object that an instance makes of an object of its source.</summary>
        public ResolvedReference Inside(PrefabInstance instance, long sourceId)
        {
            var inner = _sources.SourceOf(instance, 0, out var failure) is { } source ? Find(source, sourceId, depth: 1) : failure;
            Report(inner.Incomplete, instance);
            return Wrap(instance, sourceId, inner);
        }

        /// <summary>The objects of a file whose definitions pass a test, those of its instances included.</summary>
        /// <param name="file">The file.</param>
        /// <param name="isWanted">The test.</param>
        /// <param name="listsUnseen">
        /// Whether an instance whose source cannot be read, such as a model, counts as its root and the objects that it overrides.
        /// </param>
        public List<UnityObject> ObjectsIn(AssetFile file, Func<YamlDocument, bool> isWanted, bool listsUnseen = false) =>
            new ObjectListing(this, _sources, isWanted, listsUnseen).Of(file);

        /// <summary>Says that a search has given up.</summary>
        public void Report(IncompleteSearch? why, PrefabInstance? instance)
        {
            instance = instance?.File == _current ? instance : null;
            if (why != null && _reported.Add((instance, why.Cause)))
                _onIncomplete(instance == null ? why : why.Through(instance));
        }

        /// <summary>Whether an instance removes an object of its source, or a GameObject above it.</summary>
        public bool Removes(PrefabInstance instance, UnityObject source) =>
            instance.Removes(source.FileId)
                || (instance.RemovesGameObjects && AncestorsOf(source).Any(above => instance.Removes(above.FileId)));

        /// <summary>The GameObject of an object, and then each one above it. A parent that is its own descendant ends the list.</summary>
        public IEnumerable<UnityObject> AncestorsOf(UnityObject item)
        {
            var seen = new HashSet<long>();
            for (var at = GameObjectOf(item); at != null && seen.Add(at.FileId); at = ParentOf(at))
                yield return at;
        }

        /// <summary>
        /// Follows a reference among the values of <paramref name="owner"/>. The target is seen through the same instances.
        /// </summary>
        public ResolvedReference Follow(UnityObject owner, LayerValue value)
        {
            if (value.Layer == null)
                return default;
            var reference = ObjectReference.From(value.Reference);
            if (value.Layer == owner)
                return Resolve(owner.File, reference);
            var inner = Follow(owner.Source!, value);
            return inner.Target is { } target && target.File.Asset == owner.Source!.File.Asset
                ? Wrap(owner.Instance!, target.FileId, inner) : inner;
        }

        /// <summary>A component's GameObject, or a GameObject itself. An object of a model stands for its own GameObject.</summary>
        public UnityObject? GameObjectOf(UnityObject item) =>
            item.Definition == null || item.Definition.ClassId == ClassIds.GameObject
                ? item : FollowStored(item, item.Definition.Body["m_GameObject"]).Target;

        /// <summary>The components that a GameObject has where it is defined, less those that instances remove.</summary>
        public IEnumerable<UnityObject> ComponentsOf(UnityObject gameObject) => (gameObject.Definition?.Body["m_Component"] ?? default)
            .Select(entry => FollowStored(gameObject, entry.First).Target)
            .OfType<UnityObject>();

        public UnityObject? ParentOf(UnityObject gameObject)
        {
            if (gameObject.Instance is not { } instance)
            {
                var father = ComponentsOf(gameObject).FirstOrDefault()?.Definition?.Body["m_Father"] ?? default;
                return OwnerOf(gameObject.File, ObjectReference.From(father));
            }

            return gameObject.Source != null && ParentOf(gameObject.Source) is { } inner
                ? new UnityObject(instance, inner.FileId, inner)
                : OwnerOf(instance.File, instance.Parent);
        }

        /// <summary>The GameObject at the top of an instance. For a source that cannot be read, a stand-in with no definition.</summary>
        public UnityObject RootOf(PrefabInstance instance) => RootOf(instance, 0);

        /// <summary>The file that an instance is made from, where it can be read.</summary>
        public AssetFile? SourceOf(PrefabInstance instance) => _sources.SourceOf(instance, 0, out _);

        /// <summary>The GameObject at the top of a prefab; null where it has none.</summary>
        public UnityObject? RootOf(AssetFile prefab, int depth = 0)
        {
            if (_roots.TryGetValue(prefab.Asset, out var root))
                return root;
            var transform = prefab.Yaml.Documents.FirstOrDefault(
                document => ClassIds.IsTransform(document.ClassId) && !document.IsStripped
                    && ObjectReference.From(document.Body["m_Father"]).IsNull);
            if (transform != null)
                root = GameObjectOf(new UnityObject(prefab, transform));
            else if (prefab.Instances.FirstOrDefault(nested => nested.Parent.IsNull) is { } variantOf)
                root = RootOf(variantOf, depth);
            return _roots[prefab.Asset] = root;
        }

        private UnityObject RootOf(PrefabInstance instance, int depth)
        {
            var root = _sources.SourceOf(instance, depth, out _) is { } source ? RootOf(source, depth + 1) : null;
            return new UnityObject(instance, root?.FileId ?? 0, root);
        }

        private UnityObject? OwnerOf(AssetFile file, ObjectReference component) =>
            component.IsLocal && Resolve(file, component).Target is { } target ? GameObjectOf(target) : null;

        // For the links that make up the hierarchy, which are never overridden.
        private ResolvedReference FollowStored(UnityObject owner, YamlNode reference) =>
            ObjectReference.From(reference).IsLocal ? Follow(owner, new LayerValue(owner.Origin, reference, reference)) : default;

        private ResolvedReference Find(AssetFile file, long fileId, int depth = 0)
        {
            if (file.Find(fileId) is { IsStripped: false } document)
                return ResolvedReference.To(new UnityObject(file, document));
            if (_found.TryGetValue((file.Asset, fileId), out var resolved))
                return resolved;

            // A search that meets itself, in prefabs that hold each other, ends here.
            _found[(file.Asset, fileId)] = ResolvedReference.GivenUp(IncompleteSearch.Damaged(file.Asset, "holds itself"));
            return _found[(file.Asset, fileId)] = Search(file, fileId, depth);
        }

        private ResolvedReference Search(AssetFile file, long fileId, int depth)
        {
            if (file.Find(fileId) is { } stub)
            {
                var (instanceId, sourceId) = AssetFile.OriginOf(stub);
                return file.InstanceAt(instanceId) is { } owner
                    ? SearchSource(owner, sourceId, depth)
                    : ResolvedReference.GivenUp(IncompleteSearch.Damaged(file.Asset, "has a stripped object whose instance is gone"));
            }

            // A scene has a stub for every object of an instance that it refers to.
            var nested = file.Asset.IsScene ? new NestedObjects() : _sources.NestedIn(file, depth);
            if (nested.ById.TryGetValue(fileId, out var origin))
                return SearchSource(origin.Instance, origin.SourceId, depth);
            if (nested.Incomplete != null)
                return ResolvedReference.GivenUp(nested.Incomplete);

            // Any id may lie in a source that cannot be read, so the object is unknown, and so is its instance.
            if (nested.Unseen is { } unseen)
            {
                var guess = SearchSource(unseen, (fileId ^ unseen.Document.FileId) & long.MaxValue, depth);
                return guess.State == ReferenceState.Opaque ? ResolvedReference.Opaque(guess.WhyUnverified) : guess;
            }

            return depth > 0 && file.LacksListedObjects
                ? ResolvedReference.GivenUp(IncompleteSearch.Damaged(file.Asset, "lacks objects that it lists"))
                : ResolvedReference.Dangling;
        }

        private ResolvedReference SearchSource(PrefabInstance instance, long sourceId, int depth) =>
            Wrap(instance, sourceId,
                _sources.SourceOf(instance, depth, out var failure) is { } source ? Find(source, sourceId, depth + 1) : failure);

        private ResolvedReference Wrap(PrefabInstance instance, long sourceId, ResolvedReference inner)
        {
            if (inner.State is ReferenceState.Dangling or ReferenceState.Removed)
                return inner;
            if (instance.Removes(sourceId) || (inner.Target != null && Removes(instance, inner.Target)))
                return ResolvedReference.Removed;
            return inner.SeenAs(new UnityObject(instance, sourceId, inner.Target));
        }
    }
}
