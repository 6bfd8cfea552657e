using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>
    /// One file together with all that its objects lead to: other files, prefab sources and classes. It serves one thread.
    /// </summary>
    internal sealed class AssetView
    {
        private readonly Hierarchy _hierarchy;

        public AssetView(AssetFile file, IAssets assets, ISchema schema, UnityVersion version)
        {
            File = file;
            Assets = assets;
            Schema = schema;
            Graph = new ObjectGraph(assets, file);
            Scripts = new ScriptResolver(assets, schema);
            Fields = new FieldResolver(schema, Scripts, version);
            _hierarchy = new Hierarchy(Graph, assets);
        }

        public AssetFile File { get; }

        public IAssets Assets { get; }

        public ISchema Schema { get; }

        public ObjectGraph Graph { get; }

        public ScriptResolver Scripts { get; }

        public FieldResolver Fields { get; }

        /// <summary>The stored objects that have a script.</summary>
        public IEnumerable<YamlDocument> Behaviours =>
            File.Yaml.Documents.Where(document => document.ClassId == ClassIds.MonoBehaviour && !document.IsStripped);

        /// <summary>The object that an override changes; null where its source no longer has it, or an instance removes it.</summary>
        public UnityObject? TargetOf(PrefabInstance instance, Modification modification) =>
            Graph.Inside(instance, modification.Target.FileId).Target;

        /// <summary>
        /// Whether an override still has an effect as far as can be told: its field is read, and each list on the way is long
        /// enough. Unity keeps overrides that have none.
        /// </summary>
        public bool IsInEffect(UnityObject item, string path)
        {
            if (Fields.Resolve(item, path).IsRead == Answer.No)
                return false;
            for (; PropertyPath.TrySplitAtLastItem(path, out var list, out var index, out _); path = list)
            {
                if (item.CountOf(Fields.Resolve(item, list).Spellings) <= index)
                    return false;
            }

            return true;
        }

        public string PathOf(YamlDocument document) => document.HasHeader ? _hierarchy.PathOf(File, document) : "";

        public string PathOf(UnityObject item) => _hierarchy.PathOf(item);

        /// <summary>A value as people name it: <c>Door.sounds[2]</c>.</summary>
        public string Describe(UnityObject item, string path)
        {
            var owner = Scripts.ClassOf(item)?.ToString()
                ?? (item.Shape is { ClassId: not ClassIds.MonoBehaviour } shape ? shape.TypeName : "");
            return (owner.Length == 0 ? "" : owner + ".") + PropertyPath.ForPeople(path);
        }
    }
}
