using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>Names objects as Unity's Hierarchy window shows them.</summary>
    internal sealed class Hierarchy
    {
        /// <summary>A path names at most this many ancestors.</summary>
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
            var names = _graph.AncestorsOf(item).Take(MaxDepth).Select(NameOf).Reverse().ToList();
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
            return instance.Name.Length > 0 ? instance.Name : _assets.Find(instance.SourceGuid).Asset?.Name ?? "(missing prefab)";
        }
    }
}
