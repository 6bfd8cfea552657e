using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>A placed prefab or model, with what it overrides and removes. A variant is a prefab whose root is one.</summary>
    internal sealed class PrefabInstance
    {
        private PropertySet[]? _sets;
        private Dictionary<long, PropertySet>? _byTarget;
        private string? _name;
        private HashSet<long>? _removed;

        private PrefabInstance(AssetFile file, YamlDocument document, YamlNode sourceNode)
        {
            File = file;
            Document = document;
            SourceNode = sourceNode;
            SourceGuid = ObjectReference.From(sourceNode).Guid;
            Changes = document.Body["m_Modification"];
        }

        public AssetFile File { get; }

        public YamlDocument Document { get; }

        public YamlNode SourceNode { get; }

        public AssetGuid SourceGuid { get; }

        /// <summary>The mapping that lists what the instance overrides, adds and removes.</summary>
        public YamlNode Changes { get; }

        /// <summary>The transform that the instance hangs under.</summary>
        public ObjectReference Parent => ObjectReference.From(Changes["m_TransformParent"]);

        /// <summary>The overrides of each object, those left over from another source included.</summary>
        public IReadOnlyList<PropertySet> AllOverrides => _sets ??= Changes["m_Modifications"].Select(node => new Modification(node))
            .GroupBy(change => (change.Target.Guid, change.Target.FileId), (_, changes) => new PropertySet(changes)).ToArray();

        /// <summary>The overrides of each object of the source.</summary>
        public IEnumerable<PropertySet> Overrides => AllOverrides.Where(set => set.Target.Guid == SourceGuid);

        public IEnumerable<Modification> Modifications => Overrides.SelectMany(set => set);

        /// <summary>The first name that it overrides, which as a rule is that of its root; empty for none.</summary>
        public string Name => _name ??= Modifications.FirstOrDefault(change => change.Path == "m_Name")?.Value.Text ?? "";

        public bool RemovesAnything => RemovesGameObjects || Changes["m_RemovedComponents"].First.Exists;

        public bool RemovesGameObjects => Changes["m_RemovedGameObjects"].First.Exists;

        /// <summary>Null for the record that a prefab from before 2018.3 keeps of itself.</summary>
        public static PrefabInstance? From(AssetFile file, YamlDocument document)
        {
            var source = document.Body["m_SourcePrefab"].Or(document.Body["m_ParentPrefab"]);
            return ObjectReference.From(source).IsLocal || document.Body["m_IsPrefabParent"].Integer == 1
                ? null : new PrefabInstance(file, document, source);
        }

        /// <summary>The overrides of one object of the source.</summary>
        public PropertySet OverridesOf(long sourceId) =>
            (_byTarget ??= Overrides.ToDictionary(set => set.Target.FileId)).TryGetValue(sourceId, out var found) ? found
                : PropertySet.Empty;

        public bool Removes(long sourceId) => (_removed ??= new HashSet<long>(
            Changes["m_RemovedComponents"].Concat(Changes["m_RemovedGameObjects"]).Select(node => ObjectReference.From(node).FileId)))
                .Contains(sourceId);

        /// <summary>The id that an object of the source has in this file.</summary>
        public long IdOf(long sourceId) => File.StubOf(this, sourceId)?.FileId ?? (Document.FileId ^ sourceId) & long.MaxValue;
    }
}
