using System.Collections.Generic;
using System.IO;
using System.Text;
using Tenon.Model.Schema;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>Adds Tenon to a project.</summary>
    internal static class ProjectSetup
    {
        public const string PackageName = "com.tenon.toolkit";
        public const string ManifestPath = "Packages/manifest.json";

        public const string DefaultSettings = "{\n  \"version\": 1,\n  \"generate\": {\n    \"folder\": \"Assets/Generated/Tenon\",\n"
            + "    \"namespace\": \"Tenon.Generated\",\n    \"presets\": []\n  }\n}\n";

        private const string TextMeshProFolder = "Assets/TextMesh Pro";

        /// <summary>
        /// Adds the package to the manifest and writes default settings, each unless it is there. Returns the paths that changed.
        /// </summary>
        /// <param name="root">The project's folder.</param>
        /// <param name="source">The package's entry in the manifest: a git URL, or <c>file:</c> and a path.</param>
        /// <exception cref="TenonException">
        /// The manifest or the settings cannot be read, or the project's Unity is too old. Nothing has changed.
        /// </exception>
        public static List<string> Run(string root, string source)
        {
            // Unity fills a new manifest with the engine's modules. One that listed only Tenon would switch them all off.
            var path = Paths.Find(root, ManifestPath)
                ?? throw new TenonException($"The project has no {ManifestPath}. Open it in Unity once, which writes that file.");
            TenonSettings.Read(root);
            var isInstalled = new PackageSet(root).VersionOf(PackageName) != null;
            if (!isInstalled)
                RequireSupportedEditor(root);
            var entry = $"{JsonValue.Quote(PackageName)}: {JsonValue.Quote(source)}";
            var manifest = JsonFile.Require(ManifestPath, path, json => json.Expect(JsonKind.Object)["dependencies"] is { } dependencies
                ? dependencies.Expect(JsonKind.Object).WithFirstEntry(entry)
                : json.WithFirstEntry($"\"dependencies\": {{\n  {entry}\n}}"));

            var changed = new List<string>();
            if (!isInstalled)
            {
                Paths.WriteAtomically(Paths.Real(path), manifest);
                changed.Add(ManifestPath);
            }

            if (Paths.Find(root, TenonSettings.Path) == null)
            {
                Paths.WriteAtomically(SettingsPathOf(root), Encoding.UTF8.GetBytes(FirstSettings(root)));
                changed.Add(TenonSettings.Path);
            }

            return changed;
        }

        /// <summary>Points the manifest's entry for the package at another source. False where it has none, or has that one.</summary>
        public static bool ChangeSource(string root, string source)
        {
            var (path, entry) = (Paths.Find(root, ManifestPath)!, new object[] { "dependencies", PackageName });
            var manifest = new JsonEditor(TextFile.Read(path)!);
            if (manifest.Find(entry) is not { } old || old.Text == source)
                return false;
            TextFile.Write(path, manifest.With(entry, JsonValue.Quote(source)).Text);
            return true;
        }

        /// <summary>The full path of Tenon's settings, in a folder that exists.</summary>
        public static string SettingsPathOf(string root) => Paths.Find(root, TenonSettings.Path)
            ?? Path.Combine(Paths.Find(root, "ProjectSettings")
                ?? Directory.CreateDirectory(Path.Combine(root, "ProjectSettings")).FullName, "Tenon.json");

        // An older editor would fail to compile the package, and with it the project.
        private static void RequireSupportedEditor(string root)
        {
            var (oldest, file) = (UnityVersion.Assumed, Paths.Find(root, ProjectSettings.VersionPath));
            if (file != null && ProjectSettings.VersionIn(Utf8Text.Read(file).ToString()) is { } used
                && (used.Major, used.Minor, used.Patch).CompareTo((oldest.Major, oldest.Minor, oldest.Patch)) < 0)
            {
                throw new TenonException($"The project is on Unity {used.Text}, and the package needs {oldest.Text} or later. "
                    + "Nothing was changed. The other commands work without the package.");
            }
        }

        // Unity copies a dozen shaders into this folder, whose views would bury the project's own.
        private static string FirstSettings(string root) => Paths.Find(root, TextMeshProFolder) == null ? DefaultSettings
            : DefaultSettings.Replace("    \"presets\"", $"    \"ignore\": [\"{TextMeshProFolder}\"],\n    \"presets\"");
    }
}
