using System;
using System.Collections.Generic;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>Loads a project's files for any thread, and keeps those last used within a budget of memory.</summary>
    internal sealed class AssetStore : IAssets
    {
        /// <summary>The length of the files that are kept, in bytes. Read, they take about three times as much.</summary>
        private const long Budget = 32 << 20;

        private readonly UnityProject _project;
        private readonly Dictionary<Asset, LinkedListNode<Entry>> _entries = new Dictionary<Asset, LinkedListNode<Entry>>();
        private readonly LinkedList<Entry> _byUse = new LinkedList<Entry>();
        private long _length;

        public AssetStore(UnityProject project) => _project = project;

        public AssetLookup Find(AssetGuid guid, bool isScript = false) => _project.Find(guid, isScript);

        public AssetContent Load(AssetGuid guid) => _project.Index.Find(guid) is { } asset ? Load(asset) : default;

        public AssetContent Load(Asset asset)
        {
            LinkedListNode<Entry>? node;
            lock (_entries)
            {
                if (_entries.TryGetValue(asset, out node))
                {
                    _byUse.Remove(node);
                }
                else
                {
                    _entries.Add(asset, node = new LinkedListNode<Entry>(new Entry(asset)));
                    for (_length += asset.Stamp.Length; _length > Budget && _byUse.Last is { } oldest; _byUse.RemoveLast())
                    {
                        _entries.Remove(oldest.Value.Asset);
                        _length -= oldest.Value.Asset.Stamp.Length;
                    }
                }

                _byUse.AddFirst(node);
            }

            return node.Value.Content.Value;
        }

        private sealed class Entry
        {
            public Entry(Asset asset)
            {
                Asset = asset;
                Content = new Lazy<AssetContent>(() => new AssetReader().Read(asset));
            }

            public Asset Asset { get; }

            public Lazy<AssetContent> Content { get; }
        }
    }
}
