using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>What the commits up to one head say about meta files and packages. Paths are from the top of the repository.</summary>
    internal sealed class GitHistory
    {
        private const string CacheName = "history";

        private GitHistory(string head, string scope) => (Head, Scope) = (head, scope);

        /// <summary>GUIDs that commits took away, with their meta files, the latest first.</summary>
        public List<(AssetGuid Guid, string Path, string Commit, long Time)> Deleted { get; } =
            new List<(AssetGuid, string, string, long)>();

        /// <summary>
        /// Packages that commits added to the manifest. Those of a new manifest have no time, since they replaced nothing.
        /// </summary>
        public List<(string Name, string Commit, long Time)> AddedPackages { get; } = new List<(string, string, long)>();

        /// <summary>The meta files of the head commit.</summary>
        public List<(string Path, string Blob)> Tracked { get; } = new List<(string, string)>();

        public bool IsShallow { get; private set; }

        private string Head { get; }

        private string Scope { get; }

        /// <summary>
        /// Reads the history of some folders, or only the commits since the cache was written. Null where git gives none.
        /// </summary>
        public static GitHistory? Of(GitRepository git, string[] folders, string manifest, CacheStore cache)
        {
            if (git.Read("rev-parse", "--is-shallow-repository", "HEAD")?.Split('\n') is not { Length: >= 2 } state)
                return null;

            // A shallow clone can be deepened under the same head, so its few commits are read each time.
            var scope = string.Join("\n", folders.Append(manifest));
            var history = new GitHistory(state[1].Trim(), scope) { IsShallow = state[0].Trim() == "true" };
            var earlier = history.IsShallow ? null : cache.Load(CacheName, Read);
            if (earlier?.Scope == scope && earlier.Head == history.Head)
                return earlier;
            if (earlier != null && (earlier.Scope != scope || git.Read("merge-base", "--is-ancestor", earlier.Head, history.Head) == null))
                earlier = null;

            var range = earlier == null ? history.Head : $"{earlier.Head}..{history.Head}";
            if (!history.ReadCommits(git, range, folders, manifest) || !history.ReadTree(git, folders))
                return null;
            history.Deleted.AddRange(earlier?.Deleted ?? Enumerable.Empty<(AssetGuid, string, string, long)>());
            history.AddedPackages.AddRange(earlier?.AddedPackages ?? Enumerable.Empty<(string, string, long)>());
            if (!history.IsShallow)
                cache.Save(CacheName, history.Write);
            return history;
        }

        /// <summary>The packages that a version of the manifest lists.</summary>
        public static IEnumerable<string> PackagesIn(byte[]? manifest)
        {
            try
            {
                return manifest == null ? Array.Empty<string>()
                    : JsonValue.Parse(Utf8Text.From(manifest)).GetMembers("dependencies").Select(entry => entry.Name);
            }
            catch (TextFormatException)
            {
                return Array.Empty<string>();
            }
        }

        private bool ReadCommits(GitRepository git, string range, string[] folders, string manifest)
        {
            var deleted = Log(git, range, "D", folders.Select(folder => Literal(folder)))?.Where(change => IsMeta(change.Path));

            // A GUID is also lost when Unity writes a new meta file. Those of scripts and prefabs seldom change otherwise.
            var patterns = folders.Select(folder => folder == "." ? "" : Regex.Replace(folder, @"[*?\[\\]", @"\$0") + "/")
                .SelectMany(start => new[] { $":(glob){start}**/*.cs.meta", $":(glob){start}**/*.prefab.meta" });
            var metas = Log(git, range, "M", patterns) is { } changed
                ? deleted?.Concat(changed).OrderByDescending(change => change.Time).ToArray() : null;
            var manifests = Log(git, range, "AM", new[] { Literal(manifest) });
            if (metas == null || manifests == null)
                return false;

            var blobs = git.ReadBlobs(
                metas.Concat(manifests).SelectMany(change => new[] { change.Before, change.After }).Where(id => id.Trim('0').Length > 0));
            IEnumerable<AssetGuid> GuidsIn(string id) =>
                blobs.TryGetValue(id, out var blob) ? MetaInfo.Of(Utf8Text.From(blob)).Guids : Array.Empty<AssetGuid>();
            foreach (var change in metas)
            {
                Deleted.AddRange(
                    GuidsIn(change.Before).Except(GuidsIn(change.After)).Select(guid => (guid, change.Path, change.Commit, change.Time)));
            }

            foreach (var change in manifests)
            {
                var added = PackagesIn(blobs.GetValueOrDefault(change.After)).Except(PackagesIn(blobs.GetValueOrDefault(change.Before)));
                AddedPackages.AddRange(added.Select(name => (name, change.Commit, blobs.ContainsKey(change.Before) ? change.Time : 0)));
            }

            return true;
        }

        private bool ReadTree(GitRepository git, string[] folders)
        {
            if (git.Read(new[] { "ls-tree", "-r", "-z", Head, "--" }.Concat(folders.Select(Literal)).ToArray()) is not { } tree)
                return false;

            // <mode> blob <id>\t<path>
            foreach (var entry in tree.Split('\0').Where(IsMeta).Select(line => line.Split('\t', 2)))
                Tracked.Add((entry[1], entry[0].Split(' ')[2]));
            return true;
        }

        private static List<(string Commit, long Time, string Before, string After, string Path)>? Log(
            GitRepository git, string range, string filter, IEnumerable<string> paths)
        {
            var command =
                $"log --raw --root -z --no-abbrev --no-renames --no-ext-diff --no-color --format=%H/%ct --diff-filter={filter} {range} --";
            if (git.Read(command.Split(' ').Concat(paths).ToArray())?.Split('\0') is not { } fields)
                return null;

            // A commit is "<id>/<time>", and each change ":<mode> <mode> <blob> <blob> <status>" followed by its path.
            var changes = new List<(string, long, string, string, string)>();
            var (commit, time) = ("", 0L);
            for (var i = 0; i < fields.Length; i++)
            {
                var field = fields[i].Trim();
                if (field.StartsWith(':') && field.Split(' ') is { Length: 5 } change && ++i < fields.Length)
                {
                    changes.Add((commit, time, change[2], change[3], fields[i]));
                }
                else if (field.Split('/') is { Length: 2 } header
                    && long.TryParse(header[1], NumberStyles.None, CultureInfo.InvariantCulture, out time))
                {
                    commit = header[0];
                }
            }

            return changes;
        }

        private static string Literal(string path) => path == "." ? path : ":(literal)" + path;

        private static bool IsMeta(string path) => path.EndsWith(".meta", StringComparison.OrdinalIgnoreCase);

        private static GitHistory Read(BinaryReader reader)
        {
            var history = new GitHistory(reader.ReadString(), reader.ReadString());
            history.Deleted.AddRange(
                reader.ReadList(r => (new AssetGuid(r.ReadUInt64(), r.ReadUInt64()), r.ReadString(), r.ReadString(), r.ReadInt64())));
            history.AddedPackages.AddRange(reader.ReadList(r => (r.ReadString(), r.ReadString(), r.ReadInt64())));
            history.Tracked.AddRange(reader.ReadList(r => (r.ReadString(), r.ReadString())));
            return history;
        }

        private void Write(BinaryWriter writer)
        {
            writer.Write(Head);
            writer.Write(Scope);
            writer.WriteList(Deleted, (w, entry) =>
            {
                w.Write(entry.Guid.High);
                w.Write(entry.Guid.Low);
                w.Write(entry.Path);
                w.Write(entry.Commit);
                w.Write(entry.Time);
            });
            writer.WriteList(AddedPackages, (w, entry) =>
            {
                w.Write(entry.Name);
                w.Write(entry.Commit);
                w.Write(entry.Time);
            });
            writer.WriteList(Tracked, (w, entry) =>
            {
                w.Write(entry.Path);
                w.Write(entry.Blob);
            });
        }
    }
}
