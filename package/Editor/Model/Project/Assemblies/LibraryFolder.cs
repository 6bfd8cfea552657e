using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

namespace Tenon.Model.Project
{
    /// <summary>What Unity left in <c>Library</c> when it last compiled the project. All of it is optional.</summary>
    internal sealed class LibraryFolder
    {
        private readonly UnityProject _project;
        private readonly string? _optionsFolder;
        private readonly Lazy<Dictionary<string, DateTime>> _folderTimes;

        public LibraryFolder(UnityProject project)
        {
            _project = project;
            Builds = Paths.Entries(Paths.Find(project.Root, "Library/ScriptAssemblies"))
                .Where(path => Asset.KindOf(path) == AssetKind.Dll && File.Exists(path))
                .Select(path => new Asset(Paths.Relative(project.Root, path), path, AssetKind.Dll,
                    AssetOrigin.CachedPackage, new FileStamp(new FileInfo(path))))
                .ToArray();

            // Each build target has a folder of compiler options. "E" marks builds for the editor.
            _optionsFolder = Paths.Entries(Paths.Find(project.Root, "Library/Bee/artifacts"))
                .Where(path => Regex.IsMatch(path, @"E(Dev)?(Dbg)?\.dag$"))
                .OrderByDescending(Directory.GetLastWriteTimeUtc)
                .FirstOrDefault();
            var options = OptionsOf("Assembly-CSharp")
                ?? Paths.Entries(_optionsFolder).FirstOrDefault(path => Regex.IsMatch(path, @"(?<!\.mvfrm)\.rsp$"));
            EngineLibraries = new ResponseFile(options).References
                .Where(path =>
                    Regex.IsMatch(path, @"[/\\]Unity(Engine|Editor)(\.\w+Module)?\.dll$") && Path.IsPathRooted(path) && File.Exists(path))
                .ToArray();
            _folderTimes = new Lazy<Dictionary<string, DateTime>>(() => project.Index.Assets.Where(asset => asset.Kind == AssetKind.Folder)
                .Select(folder => (folder.Path, folder.Stamp.Written))
                .Append((Path: "Assets", Written: Directory.GetLastWriteTimeUtc(Path.Combine(project.Root, "Assets"))))
                .ToDictionary(folder => folder.Path, folder => folder.Written));
        }

        /// <summary>The DLLs in <c>Library/ScriptAssemblies</c>.</summary>
        public IReadOnlyList<Asset> Builds { get; }

        /// <summary>The full paths of the engine's DLLs, where the editor that built the project is installed on this machine.</summary>
        public IReadOnlyList<string> EngineLibraries { get; }

        /// <summary>The symbols that an assembly was last built with, unless that was with another version of the editor.</summary>
        public IEnumerable<string>? DefinesOf(ScriptAssembly assembly)
        {
            if (OptionsOf(assembly.Name) is not { } options)
                return null;
            var version = _project.Settings.Version;
            var defines = new ResponseFile(options).Defines.ToArray();
            return defines.Contains($"UNITY_{version.Major}_{version.Minor}_{version.Patch}") ? defines : null;
        }

        /// <summary>
        /// The assembly's DLL where it is newer than each script, and than the folders around them, which deleting one touches.
        /// </summary>
        public Asset? UpToDateBuildOf(ScriptAssembly assembly)
        {
            var build = Builds.FirstOrDefault(dll => dll.Name == assembly.Name);
            bool IsOlder(string folder) =>
                folder.Length == 0
                    || (_folderTimes.Value.GetValueOrDefault(folder) <= build.Stamp.Written && IsOlder(Asset.FolderOf(folder)));
            return build != null && assembly.Scripts.Count > 0
                && assembly.Scripts.All(script => script.Stamp.Written <= build.Stamp.Written && IsOlder(script.Folder)) ? build : null;
        }

        private string? OptionsOf(string assembly) =>
            _optionsFolder != null && Path.Combine(_optionsFolder, assembly + ".rsp") is var path && File.Exists(path) ? path : null;
    }
}
