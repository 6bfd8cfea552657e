using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Data
{
    /// <summary>The aliases that a project's scenes and prefabs define. Files with no table are remembered, and not read again.</summary>
    internal sealed class AliasIndex
    {
        private const string CacheName = "aliases";

        private static readonly ConditionalWeakTable<UnityProject, AliasIndex> ByProject =
            new ConditionalWeakTable<UnityProject, AliasIndex>();

        /// <summary>By full path, whether a file had no table when this process last looked.</summary>
        private static readonly ConcurrentDictionary<string, bool> SeenWithout = new ConcurrentDictionary<string, bool>();

        private UnverifiedReason? _incomplete;

        private AliasIndex(UnityProject project)
        {
            var known = new HashSet<ulong>(project.Cache.Load(CacheName, reader => reader.ReadList(r => r.ReadUInt64()))
                ?? Enumerable.Empty<ulong>());
            var files = project.Index.Assets.Where(CanDefine).ToArray();
            var suspects = new ConcurrentDictionary<Asset, bool>();
            Workers.ForEach(files.Where(asset => !known.Contains(KeyOf(asset))).ToArray(), () =>
            {
                var search = NewSearch();
                return asset => _ = MayDefine(asset, search) && suspects.TryAdd(asset, true);
            });
            var without = files.Where(asset => !suspects.ContainsKey(asset)).Select(KeyOf).ToList();
            foreach (var asset in files)
                SeenWithout[Path.GetFullPath(asset.FullPath)] = !suspects.ContainsKey(asset);
            var found = new List<(Asset Asset, string Scope, string Name)>();
            foreach (var asset in files.Where(suspects.ContainsKey))
            {
                if (project.Store.Load(asset) is var content && content.File is { } file)
                {
                    found.AddRange(NamesIn(file, project.Store, search => _incomplete ??= search.Reason)
                        .Select(alias => (asset, alias.Scope, alias.Name)));
                }
                else
                {
                    Unread.Add((asset, content.WhyUnverified ?? UnverifiedReason.BrokenFile, content.WhyUnread(asset)));
                }
            }

            Aliases = found.OrderBy(alias => alias.Name, StringComparer.Ordinal).ThenBy(alias => alias.Scope, StringComparer.Ordinal)
                .ToArray();
            Unread.Sort((a, b) => string.CompareOrdinal(a.Asset.Path, b.Asset.Path));
            WhyIncomplete = AliasScripts.AbsentContentOf(project) ?? (Unread.Count > 0 ? Unread[0].WhyUnverified : _incomplete);
            if (!known.SetEquals(without))
                project.Cache.Save(CacheName, writer => writer.WriteList(without, (w, key) => w.Write(key)));
        }

        /// <summary>Every entry of every table, by name.</summary>
        public IReadOnlyList<(Asset Asset, string Scope, string Name)> Aliases { get; }

        /// <summary>The files that may hold a table, and cannot be read.</summary>
        public List<(Asset Asset, UnverifiedReason WhyUnverified, FileProblem Problem)> Unread { get; } =
            new List<(Asset, UnverifiedReason, FileProblem)>();

        /// <summary>Why there may be more aliases; null where these are all.</summary>
        public UnverifiedReason? WhyIncomplete { get; }

        public static AliasIndex Of(UnityProject project) => ByProject.GetValue(project, key => new AliasIndex(key));

        public static bool CanDefine(Asset asset) => asset.Kind == AssetKind.Serialized && (asset.IsScene || asset.IsPrefab);

        public static IEnumerable<(string Scope, string Name)> NamesIn(
            AssetFile file, IAssets assets, Action<IncompleteSearch> onIncomplete) =>
            StoredTable.In(file, new ObjectGraph(assets, file, onIncomplete))
                .SelectMany(table => table.Names, (table, name) => (table.Scope, StoredTable.NameOf(name.Value)));

        /// <summary>False where a file is known to hold no table, even if it cannot be parsed.</summary>
        public static bool MayDefine(Asset asset) => MayDefine(asset, NewSearch());

        /// <summary>Whether a file that had no table has none now.</summary>
        public static bool StaysWithout(string path)
        {
            try
            {
                return SeenWithout.GetValueOrDefault(Path.GetFullPath(path)) && new FileInfo(path) is { Exists: true } file
                    && !MayDefine(new Asset(path, path, AssetKind.Serialized, AssetOrigin.Assets, new FileStamp(file)));
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return false;
            }
        }

        private static TextSearch NewSearch() => new TextSearch(StoredTable.MayBeIn, searchesBinary: true);

        private static bool MayDefine(Asset asset, TextSearch search)
        {
            try
            {
                return search.Finds(asset) != false;
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return true;
            }
        }

        private static ulong KeyOf(Asset asset) => default(Fingerprint).Add(asset.Path).Add(asset.Stamp.Value).Value;
    }
}
