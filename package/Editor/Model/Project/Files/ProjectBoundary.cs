using System;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

namespace Tenon.Model.Project
{
    /// <summary>The folders of a project and of its packages, as they are once symbolic links are followed.</summary>
    internal sealed class ProjectBoundary
    {
        private static readonly StringComparison Comparison =
            RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

        private readonly string[] _folders;

        public ProjectBoundary(string root, PackageSet packages) =>
            _folders = packages.Present.Select(package => package.Folder).Prepend(root)
            .Select(folder => Paths.Real(folder).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar).ToArray();

        /// <summary>Whether a full path leads to a place inside, right now.</summary>
        public bool Holds(string path) => Paths.Real(path) + Path.DirectorySeparatorChar is var real
            && Array.Exists(_folders, folder => real.StartsWith(folder, Comparison));

        /// <summary>The full path of an asset with all links followed.</summary>
        /// <exception cref="TenonException">It lies outside.</exception>
        public string PathOf(Asset asset) => Holds(asset.FullPath) ? Paths.Real(asset.FullPath)
            : throw new TenonException($"{asset.Path} leads out of the project through a symbolic link.");
    }
}
