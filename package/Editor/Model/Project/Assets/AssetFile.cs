using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The objects of one file by their ids. It knows nothing of other files, and can be shared between threads.</summary>
    internal sealed class AssetFile
    {
        private readonly Dictionary<long, YamlDocument> _byId;
        private readonly Dictionary<long, PrefabInstance> _instances = new Dictionary<long, PrefabInstance>();
        private Dictionary<(long Instance, long Source), YamlDocument>? _stubs;
        private bool? _lacksListedObjects;

        public AssetFile(Asset asset, YamlFile yaml)
        {
            Asset = asset;
            Yaml = yaml;
            _byId = new Dictionary<long, YamlDocument>(yaml.Documents.Count);
            foreach (var document in yaml.Documents)
            {
                if (_byId.TryAdd(document.FileId, document) && document.ClassId == ClassIds.PrefabInstance
                    && PrefabInstance.From(this, document) is { } instance)
                {
                    _instances.Add(document.FileId, instance);
                }
            }
        }

        public Asset Asset { get; }

        public YamlFile Yaml { get; }

        public IReadOnlyCollection<PrefabInstance> Instances => _instances.Values;

        /// <summary>Whether a GameObject or transform names a component, parent or child that the file does not have.</summary>
        public bool LacksListedObjects => _lacksListedObjects ??= Yaml.Documents
            .Where(document => document.ClassId == ClassIds.GameObject || ClassIds.IsTransform(document.ClassId))
            .SelectMany(document => ObjectReference.Below(document.Body))
            .Any(found => found.Reference.IsLocal && Find(found.Reference.FileId) == null);

        /// <summary>The first object with an id.</summary>
        public YamlDocument? Find(long fileId) => _byId.TryGetValue(fileId, out var document) ? document : null;

        public PrefabInstance? InstanceAt(long fileId) => _instances.TryGetValue(fileId, out var instance) ? instance : null;

        /// <summary>The instance that a stripped object belongs to, and the object's id in that instance's source.</summary>
        public static (long Instance, long Source) OriginOf(YamlDocument stub) => (
            ObjectReference.From(stub.Body["m_PrefabInstance"].Or(stub.Body["m_PrefabInternal"])).FileId,
            ObjectReference.From(stub.Body["m_CorrespondingSourceObject"].Or(stub.Body["m_PrefabParentObject"])).FileId);

        /// <summary>The stripped object that stands for an object of an instance, where the file has one.</summary>
        public YamlDocument? StubOf(PrefabInstance instance, long sourceId)
        {
            _stubs ??= Yaml.Documents.Where(document => document.IsStripped).GroupBy(OriginOf)
                .ToDictionary(group => group.Key, group => group.First());
            return _stubs.TryGetValue((instance.Document.FileId, sourceId), out var stub) ? stub : null;
        }
    }
}
