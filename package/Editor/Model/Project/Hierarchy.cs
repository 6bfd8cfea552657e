using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>Names objects as Unity's Hierarchy window shows them.</summary>
    internal sealed class Hierarchy
    {
        /// <summary>Paths end after this many ancestors, which also ends a parent that is its own descendant.</summary>
        public const int MaxDepth = 256;

        private readonly ObjectGraph _graph;
        private readonly IAssets _assets;

        public Hierarchy(ObjectGraph graph, IAssets assets)
        {
            _graph = graph;
            _assets = assets;
        }

        /// <summary>The path of a stored object's GameObject, such as <c>Canvas/Menu/Play</c>, or an asset's name.</summary>
        public string PathOf(AssetFile file, YamlDocument document)
        {
            if (file.InstanceAt(document.FileId) is { } instance)
                return PathOf(_graph.RootOf(instance));
            var item = document.IsStripped
                ? _graph.Resolve(file, new ObjectReference(document.FileId, default)).Target : new UnityObject(file, document);
            return item == null ? "" : PathOf(item);
        }

        public string PathOf(UnityObject item)
        {
            var names = new List<string>();
            var seen = new HashSet<long>();
            for (var at = _graph.GameObjectOf(item); at != null && names.Count < MaxDepth && seen.Add(at.FileId); at = _graph.ParentOf(at))
                names.Add(NameOf(at));
            names.Reverse();
            return names.Count > 0 ? string.Join("/", names) : NameOf(item);
        }

        public string NameOf(UnityObject item)
        {
            if (item.Get("m_Name").Value.Text is { Length: > 0 } name)
                return name;
            if (item.Definition != null)
                return item.Definition.ClassId is ClassIds.GameObject or ClassIds.MonoBehaviour ? "" : item.Definition.TypeName;

            // A model's objects cannot be seen, so each goes by the name of the instance, which Unity always overrides.
            var instance = item.Origin.Instance!;
            return instance.Modifications.SelectMany(group => group)
                .FirstOrDefault(modification => modification.Path == "m_Name")?.Value.Text
                ?? _assets.Find(instance.SourceGuid).Asset?.Name
                ?? "(missing prefab)";
        }
    }
}
