using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>A package on disk.</summary>
    internal sealed class Package
    {
        public Package(string name, string version, string folder, AssetOrigin origin, IReadOnlyList<string> dependencies)
        {
            Name = name;
            Version = version;
            Folder = folder;
            Origin = origin;
            Dependencies = dependencies;
        }

        public string Name { get; }

        public string Version { get; }

        public string Folder { get; }

        public AssetOrigin Origin { get; }

        public IReadOnlyList<string> Dependencies { get; }
    }

    /// <summary>The packages that a project uses, directly or through others, and which of them are on disk.</summary>
    internal sealed class PackageSet
    {
        private readonly string _root;
        private readonly List<Package> _present = new List<Package>();
        private readonly SortedSet<string> _absent = new SortedSet<string>(StringComparer.Ordinal);
        private readonly Dictionary<string, string> _versions = new Dictionary<string, string>();

        public PackageSet(string root)
        {
            _root = root;
            var folder = Paths.Find(root, "Packages");
            var wanted = ReadJson(Paths.Find(root, "Packages/manifest.json"),
                json => Table(json, entry => entry.Expect(JsonKind.String).Text));
            var locked = ReadJson(Paths.Find(root, "Packages/packages-lock.json"),
                json => Table(json,
                    entry => (Version: entry.GetString("version"), Commit: entry.GetString("hash"), Needs: NamesIn(entry))));
            HasManifest = wanted != null || Problems.Count > 0;
            var embedded = ReadAll(folder, AssetOrigin.LocalPackage);
            var cached = ReadAll(Paths.Find(root, "Library/PackageCache"), AssetOrigin.CachedPackage);

            var seen = new HashSet<string>();
            var pending = new Queue<string>(embedded.Select(group => group.Key).Concat(wanted?.Keys ?? Enumerable.Empty<string>()));
            while (pending.Count > 0)
            {
                var name = pending.Dequeue();
                if (!seen.Add(name))
                    continue;
                var (source, resolved) = (wanted?.GetValueOrDefault(name), locked?.GetValueOrDefault(name) ?? default);

                // Tenon's own folder is the tool's, and no more the team's to check or rename in than a package from a registry.
                var local = embedded[name].FirstOrDefault()
                    ?? ReadLocal(folder, source, name == ProjectSetup.PackageName ? AssetOrigin.CachedPackage : AssetOrigin.LocalPackage);
                var package = local ?? Newest(cached[name], resolved.Version ?? source);
                _versions[name] = package?.Version ?? resolved.Version ?? source ?? "";
                if (package != null)
                    _present.Add(package);

                var isOutdated = local == null && package != null && !IsWanted(package, source, resolved.Version, resolved.Commit);
                var holdsNoAssets = name.StartsWith("com.unity.modules.", StringComparison.Ordinal)
                    || (name.StartsWith("com.unity.feature.", StringComparison.Ordinal) && resolved.Needs != null);
                if ((package == null && !holdsNoAssets) || isOutdated)
                    _absent.Add(name);
                foreach (var dependency in package?.Dependencies ?? resolved.Needs ?? Array.Empty<string>())
                    pending.Enqueue(dependency);
            }
        }

        public bool HasManifest { get; }

        public IReadOnlyList<Package> Present => _present;

        /// <summary>The names of packages that may hold assets and are not on disk.</summary>
        public IReadOnlyCollection<string> Absent => _absent;

        public List<FileProblem> Problems { get; } = new List<FileProblem>();

        /// <summary>Whether a manifest could not be read, so that more packages may be absent.</summary>
        public bool IsUncertain => Problems.Count > 0;

        /// <summary>The version of a package that the project uses, on disk or not; null for any other.</summary>
        public string? VersionOf(string name) => _versions.GetValueOrDefault(name);

        private static Dictionary<string, T> Table<T>(JsonValue json, Func<JsonValue, T> read) =>
            json.GetMembers("dependencies").GroupBy(entry => entry.Name).ToDictionary(group => group.Key, group => read(group.Last()));

        private static string[] NamesIn(JsonValue json) => json.GetMembers("dependencies").Select(entry => entry.Name).ToArray();

        // A cache that CI restores may hold another version, with other assets. The lock may be above the manifest, or behind it.
        private static bool IsWanted(Package copy, string? source, string? locked, string? commit)
        {
            static bool IsVersion(string? text) => text is { Length: > 0 } && char.IsDigit(text[0]);
            var suffix = Path.GetFileName(copy.Folder).Split('@').Skip(1).LastOrDefault();
            if (commit != null && suffix != null)
                return commit.StartsWith(suffix, StringComparison.OrdinalIgnoreCase);
            var wanted = IsVersion(locked) && VersionRange.Compare(locked!, source ?? "") >= 0 ? locked : source;
            return !IsVersion(wanted) || copy.Version.Length == 0 || copy.Version == wanted;
        }

        // The cache may keep earlier versions beside the one in use.
        private static Package? Newest(IEnumerable<Package> copies, string? version) =>
            copies.OrderByDescending(copy => copy.Version == version)
                .ThenByDescending(copy => Directory.GetLastWriteTimeUtc(copy.Folder)).FirstOrDefault();

        private Package? ReadLocal(string? packagesFolder, string? source, AssetOrigin origin)
        {
            if (packagesFolder == null || source == null || !source.StartsWith("file:", StringComparison.OrdinalIgnoreCase)
                || source.Contains('\0'))
            {
                return null;
            }

            var path = source.Substring("file:".Length).Replace('\\', '/');
            var folder = Path.IsPathRooted(path) ? path : Paths.Find(packagesFolder, path.TrimEnd('/'));
            return folder == null ? null : Read(Path.GetFullPath(folder).TrimEnd(Path.DirectorySeparatorChar), origin);
        }

        private ILookup<string, Package> ReadAll(string? parent, AssetOrigin origin) => Paths.Entries(parent)
            .Where(folder => !Paths.IsIgnored(Path.GetFileName(folder), isFolder: true))
            .Select(folder => Read(folder, origin))
            .OfType<Package>()
            .ToLookup(package => package.Name);

        private Package? Read(string folder, AssetOrigin origin) => ReadJson(
            Paths.Find(folder, "package.json"),
            json => new Package(json.GetString("name") ?? Path.GetFileName(folder),
                json.GetString("version") ?? "", folder, origin, NamesIn(json)));

        private T? ReadJson<T>(string? path, Func<JsonValue, T> read)
            where T : class => path == null ? null : JsonFile.Read(Paths.Relative(_root, path), path, read, Problems);
    }
}
