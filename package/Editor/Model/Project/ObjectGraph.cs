using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>Follows references between objects, through prefab instances and variants. One graph serves one thread.</summary>
    internal sealed class ObjectGraph
    {
        /// <summary>The most prefabs that may lie one inside another, variants included.</summary>
        public const int MaxNesting = 64;

        /// <summary>Bounds the search for one object in prefabs whose instances multiply at every level.</summary>
        private const int MaxSearchSteps = 200_000;

        private readonly IAssets _assets;
        private readonly AssetFile? _current;
        private readonly Dictionary<(string, long), Link> _found = new Dictionary<(string, long), Link>();
        private int _stepsLeft;

        /// <param name="assets">The other files.</param>
        /// <param name="current">A file that is read already, and need not be loaded again.</param>
        public ObjectGraph(IAssets assets, AssetFile? current)
        {
            _assets = assets;
            _current = current;
        }

        /// <summary>Follows a reference that stands in <paramref name="file"/>.</summary>
        public Link Resolve(AssetFile file, ObjectReference reference)
        {
            if (reference.IsNull)
                return default;
            if (reference.IsLocal)
                return Find(file, reference.FileId);
            return Load(reference.Guid, out var failure) is { } other ? Find(other, reference.FileId) : failure;
        }

        /// <summary>The object that an instance makes of an object of its source.</summary>
        public Link Inside(PrefabInstance instance, long sourceId) =>
            Wrap(instance, sourceId, Load(instance.SourceGuid, out var failure) is { } source ? Find(source, sourceId) : failure);

        /// <summary>
        /// Follows a reference among the values of <paramref name="owner"/>. The target is seen through the same instances.
        /// </summary>
        public Link Follow(UnityObject owner, StoredValue value)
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
        public AssetFile? SourceOf(PrefabInstance instance) => Load(instance.SourceGuid, out _);

        private UnityObject RootOf(PrefabInstance instance, int depth)
        {
            var source = depth < MaxNesting ? SourceOf(instance) : null;
            var transform = source?.Yaml.Documents.FirstOrDefault(document =>
                document.ClassId is ClassIds.Transform or ClassIds.RectTransform && !document.IsStripped
                    && ObjectReference.From(document.Body["m_Father"]).IsNull);
            var root = transform != null ? GameObjectOf(new UnityObject(source!, transform))
                : source?.Instances.FirstOrDefault(nested => nested.Parent.IsNull) is { } variantOf ? RootOf(variantOf, depth + 1)
                : null;
            return new UnityObject(instance, root?.FileId ?? 0, root);
        }

        private UnityObject? OwnerOf(AssetFile file, ObjectReference component) =>
            component.IsLocal && Resolve(file, component).Target is { } target ? GameObjectOf(target) : null;

        // For the links that make up the hierarchy, which are never overridden.
        private Link FollowStored(UnityObject owner, YamlNode reference) =>
            ObjectReference.From(reference).IsLocal ? Follow(owner, new StoredValue(owner.Origin, reference, reference)) : default;

        private Link Find(AssetFile file, long fileId)
        {
            if (file.Find(fileId) is { IsStripped: false } document)
                return Link.To(new UnityObject(file, document));
            if (!_found.TryGetValue((file.Asset.Path, fileId), out var link))
            {
                // A search that meets itself, in prefabs that hold each other, ends here.
                _found[(file.Asset.Path, fileId)] = Link.Opaque(Gap.BrokenFile);
                var outerSteps = _stepsLeft;
                _stepsLeft = MaxSearchSteps;
                _found[(file.Asset.Path, fileId)] = link = Search(file, fileId, 0);
                _stepsLeft = outerSteps;
            }

            return link;
        }

        private Link Search(AssetFile file, long fileId, int depth)
        {
            var document = file.Find(fileId);
            if (document is { IsStripped: false })
                return Link.To(new UnityObject(file, document));
            if (depth >= MaxNesting || --_stepsLeft < 0)
                return Link.Opaque(Gap.BrokenFile);
            if (document != null)
            {
                var (instanceId, sourceId) = AssetFile.OriginOf(document);
                return file.InstanceAt(instanceId) is { } owner ? SearchSource(owner, sourceId, depth) : Link.Opaque(Gap.BrokenFile);
            }

            // Without a stub, a prefab's nested object has the ids of instance and source combined, less the sign. A scene
            // has a stub for every such object that it refers to.
            var result = Link.Dangling;
            foreach (var instance in file.Asset.IsScene ? Enumerable.Empty<PrefabInstance>() : file.Instances)
            {
                var sourceId = (fileId ^ instance.Document.FileId) & long.MaxValue;
                var link = SearchSource(instance, sourceId, depth);
                if (link.State is not (LinkState.Found or LinkState.Removed) && SourceOf(instance)?.Find(sourceId | long.MinValue) != null)
                    link = SearchSource(instance, sourceId | long.MinValue, depth);
                if (link.State is LinkState.Found or LinkState.Removed)
                    return link;

                // Any id may lie in a source that cannot be read, so the object is unknown, and so is its instance.
                if (link.State != LinkState.Dangling)
                    result = link.State == LinkState.Opaque ? Link.Opaque(link.Gap) : link;
                if (_stepsLeft < 0)
                    return Link.Opaque(Gap.BrokenFile);
            }

            return result;
        }

        private Link SearchSource(PrefabInstance instance, long sourceId, int depth)
        {
            _stepsLeft--;
            return Wrap(instance, sourceId,
                Load(instance.SourceGuid, out var failure) is { } source ? Search(source, sourceId, depth + 1) : failure);
        }

        private Link Wrap(PrefabInstance instance, long sourceId, Link inner)
        {
            if (inner.State is LinkState.Dangling or LinkState.Removed)
                return inner;
            if (instance.Removes(sourceId)
                || (instance.RemovesGameObjects && inner.Target != null && IsUnderRemoved(instance, inner.Target)))
            {
                return Link.Removed;
            }

            return inner.SeenAs(new UnityObject(instance, sourceId, inner.Target));
        }

        private bool IsUnderRemoved(PrefabInstance instance, UnityObject source)
        {
            var steps = 0;
            for (var at = GameObjectOf(source); at != null && steps++ < Hierarchy.MaxDepth; at = ParentOf(at))
            {
                if (instance.Removes(at.FileId))
                    return true;
            }

            return false;
        }

        private AssetFile? Load(AssetGuid guid, out Link failure)
        {
            var lookup = _assets.Find(guid);
            failure = lookup.State == LookupState.BuiltIn ? Link.Opaque(Gap.EngineCode) : Link.NoAsset;
            if (lookup.Asset == null)
                return null;
            if (lookup.Asset == _current?.Asset)
                return _current;
            var content = lookup.Asset.Kind == AssetKind.Serialized ? _assets.Load(guid) : default;
            failure = Link.Opaque(content.Gap ?? Gap.ImportedObject);
            return content.File;
        }
    }
}
