using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Generation
{
    internal enum FileState : byte
    {
        Current,
        Missing,
        Outdated,

        /// <summary>Its source is gone.</summary>
        Obsolete,
    }

    internal sealed class PlannedFile
    {
        public PlannedFile(string path, FileState state, string text)
        {
            Path = path;
            State = state;
            Text = text;
        }

        public string Path { get; }

        public FileState State { get; }

        /// <summary>What the file should hold.</summary>
        public string Text { get; }
    }

    /// <summary>The difference between the generated files on disk and those that the project calls for.</summary>
    internal sealed class GenerationPlan
    {
        private readonly UnityProject _project;

        /// <param name="project">The project.</param>
        /// <param name="custom">Users' generators. The files of any other user's generator stay.</param>
        /// <param name="isCustomComplete">Whether those are all that exist, so that the files of others are obsolete.</param>
        /// <exception cref="TenonException">The settings are wrong.</exception>
        public GenerationPlan(UnityProject project, IEnumerable<CodeGenerator>? custom = null, bool isCustomComplete = false)
        {
            _project = project;
            var code = new GeneratedCode(project, custom ?? Enumerable.Empty<CodeGenerator>());
            var existing = project.Index.Assets.Where(GeneratedFile.IsCandidate).Select(GeneratedFile.Read).ToList();
            var byPath = existing.ToLookup(file => file.Asset.Path, StringComparer.OrdinalIgnoreCase);
            Problems = code.Problems;
            foreach (var (path, text) in code.Files.Where(file => file.Value != null))
            {
                var file = byPath[path].FirstOrDefault();
                if (file == null ? Paths.Find(project.Root, path) != null : file.Owner == null)
                {
                    Problems.Add(FileProblem.Unreadable(path,
                        "Tenon did not write this file, so it was not replaced. Move it, or choose another place in the settings."));
                }
                else
                {
                    Files.Add(new PlannedFile(file?.Asset.Path ?? path,
                        file == null ? FileState.Missing : file.Text == text ? FileState.Current : FileState.Outdated, text!));
                }
            }

            // In a folder that cannot be listed, a source may still exist.
            Problems.AddRange(project.Index.Problems.Where(problem => problem.Kind == ProblemKind.Unreadable));
            var isComplete = !project.Index.IsIncomplete && !project.AbsentSubmodules.Any(folder => Paths.IsWithin(folder, "Assets"));
            Files.AddRange(existing
                .Where(file => isComplete && file.Owner != null && !code.Ignores(file.Asset) && !code.Files.ContainsKey(file.Asset.Path))
                .Where(file => code.CompleteOwners.Contains(file.Owner!) || (isCustomComplete && !code.FailedOwners.Contains(file.Owner!)))
                .Select(file => new PlannedFile(file.Asset.Path, FileState.Obsolete, "")));
        }

        public List<PlannedFile> Files { get; } = new List<PlannedFile>();

        public IEnumerable<PlannedFile> Changes => Files.Where(file => file.State != FileState.Current);

        /// <summary>What could not be generated. One of kind <see cref="ProblemKind.Skipped"/> is only a warning.</summary>
        public List<FileProblem> Problems { get; }

        /// <summary>Whether Tenon has generated anything in a project.</summary>
        public static bool IsInUse(UnityProject project) =>
            project.Index.Assets.Where(GeneratedFile.IsCandidate).Any(asset => GeneratedFile.Read(asset).Owner != null);

        /// <summary>Writes and deletes files, each with its meta file. A file is replaced in one step.</summary>
        /// <exception cref="IOException">A file is read-only. Nothing has changed.</exception>
        public void Apply()
        {
            foreach (var path in Changes.Select(file => Paths.Find(_project.Root, file.Path)).OfType<string>())
                FilePermissions.RequireWritable(Paths.Real(path));
            foreach (var file in Changes.Where(file => file.State != FileState.Obsolete))
                Paths.WriteAtomically(Paths.Real(Create(file.Path, isFolder: false)), Encoding.UTF8.GetBytes(file.Text));
            foreach (var file in Changes.Where(file => file.State == FileState.Obsolete))
            {
                Delete(file.Path, File.Delete);
                for (var folder = Asset.FolderOf(file.Path); IsOwnAndEmpty(folder); folder = Asset.FolderOf(folder))
                    Delete(folder, Directory.Delete);
            }
        }

        /// <summary>Makes the folders and meta files that a path lacks, and returns its full path.</summary>
        private string Create(string path, bool isFolder)
        {
            if (Paths.Find(_project.Root, path) is { } found)
            {
                return !isFolder || Directory.Exists(found)
                    ? found : throw new TenonException($"'{path}' is a file, where generated code needs a folder.");
            }

            var parent = path.Contains('/') ? Create(Asset.FolderOf(path), isFolder: true) : _project.Root;
            var fullPath = Path.Combine(parent, Path.GetFileName(path));
            if (isFolder)
                Directory.CreateDirectory(fullPath);
            if (path.Contains('/') && !File.Exists(fullPath + ".meta"))
            {
                // What Tenon once wrote here may have been moved, with its GUID.
                var name = path;
                while (AssetGuid.TryParse(MetaFiles.GuidOf(name), out var guid) && _project.Index.Find(guid) != null)
                    name += "+";
                Paths.WriteAtomically(fullPath + ".meta", Encoding.UTF8.GetBytes(MetaFiles.Text(path, isFolder, MetaFiles.GuidOf(name))));
            }

            return fullPath;
        }

        private bool IsOwnAndEmpty(string folder) =>
            _project.Index.At(folder) is { } asset && asset.Meta.Guid.ToString() == MetaFiles.GuidOf(folder)
                && Paths.Entries(asset.FullPath).Length == 0;

        private void Delete(string path, Action<string> delete)
        {
            var asset = _project.Index.At(path)!;
            delete(asset.FullPath);
            if (asset.MetaFile != null)
                File.Delete(asset.MetaFile.FullPath);
        }
    }
}
