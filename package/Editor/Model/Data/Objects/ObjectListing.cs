using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>
    /// One listing of a file's objects through its prefab instances. Each source is listed once, however many instances it has.
    /// </summary>
    internal sealed class ObjectListing
    {
        private readonly ObjectGraph _graph;
        private readonly PrefabSources _sources;
        private readonly Func<YamlDocument, bool> _isWanted;
        private readonly bool _listsUnseen;
        private readonly Dictionary<Asset, Listed> _bySource = new Dictionary<Asset, Listed>();

        public ObjectListing(ObjectGraph graph, PrefabSources sources, Func<YamlDocument, bool> isWanted, bool listsUnseen) =>
            (_graph, _sources, _isWanted, _listsUnseen) = (graph, sources, isWanted, listsUnseen);

        public List<UnityObject> Of(AssetFile file) => Of(file, 0).Objects;

        private Listed Of(AssetFile file, int depth)
        {
            if (_bySource.TryGetValue(file.Asset, out var known))
                return known;

            // While a prefab is being listed, meeting it again means that it holds itself.
            _bySource[file.Asset] = new Listed { Incomplete = IncompleteSearch.Damaged(file.Asset, "holds itself") };
            var listed = new Listed();
            listed.Objects.AddRange(file.Yaml.Documents
                .Where(document =>
                    document.HasHeader && !document.IsStripped && document.ClassId != ClassIds.PrefabInstance && _isWanted(document))
                .Select(document => new UnityObject(file, document)));
            foreach (var instance in file.Instances)
            {
                var why = listed.Objects.Count > PrefabSources.MaxObjects ? IncompleteSearch.TooLarge(file.Asset)
                    : Add(listed, instance, depth);
                listed.Incomplete ??= why;
                if (depth == 0)
                    _graph.Report(why, instance);
            }

            // Passing on part of a list that is too long would only make the next level longer.
            if (depth > 0 && listed.Objects.Count > PrefabSources.MaxObjects)
                listed = new Listed { Incomplete = IncompleteSearch.TooLarge(file.Asset) };
            return _bySource[file.Asset] = listed;
        }

        private IncompleteSearch? Add(Listed listed, PrefabInstance instance, int depth)
        {
            if (_sources.SourceOf(instance, depth, out var failure) is not { } source)
            {
                var ids = _listsUnseen ? instance.Overrides.Select(set => set.Target.FileId).Prepend(0).Distinct()
                    : Enumerable.Empty<long>();
                listed.Objects.AddRange(ids.Select(id => new UnityObject(instance, id, null)));
                return failure.Incomplete;
            }

            var inner = Of(source, depth + 1);
            listed.Objects.AddRange(
                inner.Objects.Where(item => !_graph.Removes(instance, item)).Select(item => new UnityObject(instance, item.FileId, item)));
            return inner.Incomplete;
        }

        private sealed class Listed
        {
            public List<UnityObject> Objects { get; } = new List<UnityObject>();

            public IncompleteSearch? Incomplete { get; set; }
        }
    }
}
