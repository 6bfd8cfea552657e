using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>One overridden value of a prefab instance.</summary>
    internal sealed class Modification
    {
        public Modification(YamlNode node)
        {
            Node = node;
            Target = ObjectReference.From(node["target"]);
            Path = node["propertyPath"].Text;
        }

        public YamlNode Node { get; }

        /// <summary>The object in the instance's source.</summary>
        public ObjectReference Target { get; }

        public string Path { get; }

        public YamlNode Value => Node["value"];

        public YamlNode Reference => Node["objectReference"];
    }

    /// <summary>A placed prefab or model, with what it overrides and removes. A variant is a prefab whose root is one.</summary>
    internal sealed class PrefabInstance
    {
        private readonly YamlNode _changes;
        private ILookup<long, Modification>? _modifications;
        private Dictionary<(long, string), Modification>? _byPath;
        private HashSet<long>? _removed;

        private PrefabInstance(AssetFile file, YamlDocument document, YamlNode sourceNode)
        {
            File = file;
            Document = document;
            SourceNode = sourceNode;
            SourceGuid = ObjectReference.From(sourceNode).Guid;
            _changes = document.Body["m_Modification"];
        }

        public AssetFile File { get; }

        public YamlDocument Document { get; }

        public YamlNode SourceNode { get; }

        public AssetGuid SourceGuid { get; }

        /// <summary>The transform that the instance hangs under.</summary>
        public ObjectReference Parent => ObjectReference.From(_changes["m_TransformParent"]);

        /// <summary>The overrides by the id of their object. Those left over from another source are not among them.</summary>
        public ILookup<long, Modification> Modifications => _modifications ??= _changes["m_Modifications"]
            .Select(node => new Modification(node))
            .Where(modification => modification.Target.Guid == SourceGuid)
            .ToLookup(modification => modification.Target.FileId);

        public bool RemovesAnything => RemovesGameObjects || _changes["m_RemovedComponents"].First.Exists;

        public bool RemovesGameObjects => _changes["m_RemovedGameObjects"].First.Exists;

        /// <summary>Null for the record that a prefab from before 2018.3 keeps of itself.</summary>
        public static PrefabInstance? From(AssetFile file, YamlDocument document)
        {
            var source = document.Body["m_SourcePrefab"].Or(document.Body["m_ParentPrefab"]);
            return ObjectReference.From(source).IsLocal || document.Body["m_IsPrefabParent"].Integer == 1
                ? null : new PrefabInstance(file, document, source);
        }

        /// <summary>The override of a value; the last, where there are several.</summary>
        public Modification? Find(long sourceId, string path)
        {
            if (_byPath == null)
            {
                var byPath = new Dictionary<(long, string), Modification>();
                foreach (var modification in Modifications.SelectMany(group => group))
                    byPath[(modification.Target.FileId, modification.Path)] = modification;
                _byPath = byPath;
            }

            return _byPath.TryGetValue((sourceId, path), out var found) ? found : null;
        }

        public bool Removes(long sourceId) => (_removed ??= new HashSet<long>(
            _changes["m_RemovedComponents"].Concat(_changes["m_RemovedGameObjects"]).Select(node => ObjectReference.From(node).FileId)))
                .Contains(sourceId);

        /// <summary>The id that an object of the source has in this file.</summary>
        public long IdOf(long sourceId) => File.StubOf(this, sourceId)?.FileId ?? (Document.FileId ^ sourceId) & long.MaxValue;
    }
}
