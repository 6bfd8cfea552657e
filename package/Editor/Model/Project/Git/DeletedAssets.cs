using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The assets that git history shows a project to have lost, and whether one may live on in a package.</summary>
    internal sealed class DeletedAssets
    {
        /// <summary>A package that was added this close to a deletion, in seconds, may be what replaced the files.</summary>
        private const long SameChange = 60 * 60;

        private readonly UnityProject _project;
        private readonly Dictionary<AssetGuid, Deletion> _byGuid = new Dictionary<AssetGuid, Deletion>();
        private readonly (string Name, string Commit, long Time)[] _unseenPackages = Array.Empty<(string, string, long)>();
        private readonly string[] _absentNames;
        private readonly Lazy<bool> _manifestGainedPackage = new Lazy<bool>(() => false);

        public DeletedAssets(UnityProject project)
        {
            _project = project;
            _absentNames = project.Packages.Absent.Concat(project.AbsentSubmodules).SelectMany(NamesOf).ToArray();
            if (project.Repository is not { } git)
                return;

            var folders = project.Packages.Present.Where(package => package.Origin == AssetOrigin.LocalPackage)
                .Select(package => package.Folder)
                .Where(folder => !Paths.IsWithin(folder, project.Root) && Paths.IsWithin(folder, git.Root))
                .Prepend(project.Root)
                .Select(folder => Paths.Relative(git.Root, folder));
            var manifest = Paths.Relative(git.Root, Path.Combine(project.Root, "Packages", "manifest.json"));
            if (GitHistory.Of(git, folders.ToArray(), manifest, project.Cache) is not { } history)
                return;

            HasWholeHistory = !history.IsShallow;

            // A package may live on under a longer or shorter name, as com.unity.ai.navigation.components does.
            _unseenPackages = history.AddedPackages.Where(added => project.Packages.Absent.Any(absent =>
                (added.Name + ".").StartsWith(absent + ".", StringComparison.Ordinal)
                    || absent.StartsWith(added.Name + ".", StringComparison.Ordinal))).ToArray();
            _manifestGainedPackage = new Lazy<bool>(() => GainedAbsentPackage(git, manifest));
            var paths = new Dictionary<string, Asset>();
            foreach (var asset in project.Index.Assets)
                paths.Add(asset.Path, asset);
            AddUncommitted(git, history, paths);
            foreach (var (guid, meta, commit, time) in history.Deleted.Where(entry => project.Index.Find(entry.Guid) == null))
            {
                var path = AssetPathOf(git, meta);
                _byGuid.TryAdd(guid,
                    new Deletion(path, paths.ContainsKey(path) ? DeletionKind.GuidLost : DeletionKind.Committed, commit, time));
            }
        }

        public bool HasWholeHistory { get; }

        public Deletion? Find(AssetGuid guid) => _byGuid.GetValueOrDefault(guid);

        /// <summary>
        /// Whether an absent package may hold the asset now: one was added as the asset was deleted, or the asset lay in a folder
        /// that is named like one, as <c>Assets/TextMesh Pro</c> is like <c>com.unity.textmeshpro</c>.
        /// </summary>
        public bool MayHaveMoved(Deletion deletion)
        {
            var cameWithPackage = deletion.Commit.Length == 0
                ? _manifestGainedPackage.Value
                : _unseenPackages.Any(added => added.Commit == deletion.Commit || Math.Abs(added.Time - deletion.Time) <= SameChange);
            return cameWithPackage || Paths.IsWithin(deletion.Path, "Library")
                || Asset.FolderOf(deletion.Path).Split('/').Select(folder => Letters(folder.Split('@')[0]))
                    .TakeWhile(folder => folder != "SCRIPTS").Any(_absentNames.Contains);
        }

        private void AddUncommitted(GitRepository git, GitHistory history, Dictionary<string, Asset> paths)
        {
            var gone = history.Tracked
                .Select(entry => (Path: AssetPathOf(git, entry.Path), Meta: entry.Path, entry.Blob))
                .Where(entry => paths.GetValueOrDefault(entry.Path)?.MetaFile == null && !File.Exists(Path.Combine(git.Root, entry.Meta)))
                .ToArray();
            var blobs = git.ReadBlobs(gone.Select(entry => entry.Blob));
            foreach (var (path, _, blob) in gone.Where(entry => blobs.ContainsKey(entry.Blob)))
            {
                foreach (var guid in MetaInfo.Of(Utf8Text.From(blobs[blob])).Guids)
                    _byGuid.TryAdd(guid, new Deletion(path, paths.ContainsKey(path) ? DeletionKind.GuidLost : DeletionKind.Uncommitted));
            }
        }

        private bool GainedAbsentPackage(GitRepository git, string manifest)
        {
            var committed = git.Read("cat-file", "blob", "HEAD:" + manifest);
            var current = Paths.Find(_project.Root, "Packages/manifest.json");
            return committed != null && current != null && GitHistory.PackagesIn(File.ReadAllBytes(current))
                .Except(GitHistory.PackagesIn(System.Text.Encoding.UTF8.GetBytes(committed)))
                .Any(_project.Packages.Absent.Contains);
        }

        private string AssetPathOf(GitRepository git, string meta)
        {
            var path = meta.Substring(0, meta.Length - ".meta".Length);
            return git.Root == _project.Root ? path : Paths.Relative(_project.Root, Path.Combine(git.Root, path));
        }

        // The name with and without its maker, such as "UNITYTEXTMESHPRO" and "TEXTMESHPRO", unless any project could have a folder called
        // so.
        private static IEnumerable<string> NamesOf(string package)
        {
            var parts = package.Split('.', '/');
            return Enumerable.Range(0, package.Contains('/') ? parts.Length : Math.Min(parts.Length, 3))
                .Select(skip => Letters(string.Concat(parts.Skip(skip))))
                .Where(name => name.Length > 4 && name is not ("TOOLS" or "EDITOR" or "RUNTIME" or "COMMON" or "SCRIPTS" or "UTILS"));
        }

        private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
    }
}
