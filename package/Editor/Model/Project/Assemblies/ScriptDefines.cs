using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;

namespace Tenon.Model.Project
{
    /// <summary>
    /// The symbols that scripts are read with: those of the project's editor version, for a Windows desktop target, so that every
    /// machine gives one result. Where <c>Library</c> holds the symbols of the last real build, those are used.
    /// </summary>
    internal sealed class ScriptDefines
    {
        private const string Always =
            "UNITY_EDITOR UNITY_EDITOR_64 UNITY_EDITOR_WIN UNITY_STANDALONE UNITY_STANDALONE_WIN PLATFORM_STANDALONE "
            + "PLATFORM_STANDALONE_WIN UNITY_64 UNITY_ASSERTIONS UNITY_INCLUDE_TESTS ENABLE_MONO ENABLE_PROFILER DEBUG TRACE";

        private static readonly (int Major, int FirstMinor, int LastMinor)[] Releases =
        {
            (5, 3, 6), (2017, 1, 4), (2018, 1, 4), (2019, 1, 4), (2020, 1, 3), (2021, 1, 3), (2022, 1, 3), (2023, 1, 3), (6000, 0, 7),
        };

        private readonly UnityProject _project;
        private readonly string[] _ofEditor;
        private readonly string[] _ofProject;

        public ScriptDefines(UnityProject project)
        {
            _project = project;
            var player = project.Settings.Player.Body;
            var symbols = player["scriptingDefineSymbols"];
            _ofProject = Split(symbols["Standalone"].Or(symbols["1"]).Text).Concat(project.Options.Defines).ToArray();

            var input = player["activeInputHandler"].Integer ?? 0;
            var version = project.Settings.Version;
            var profile = player["apiCompatibilityLevel"].Integer == 3
                ? "NET_4_6 NET_UNITY_4_8" : "NET_STANDARD NET_STANDARD_2_0 NET_STANDARD_2_1 NETSTANDARD NETSTANDARD2_1";
            _ofEditor = Split($"{Always} {(version.IsAtLeast(2018, 3) ? profile + " CSHARP_7_OR_LATER CSHARP_7_3_OR_NEWER" : "")}")
                .Concat(Split(
                    input switch
                    {
                        0 => "ENABLE_LEGACY_INPUT_MANAGER",
                        1 => "ENABLE_INPUT_SYSTEM",
                        _ =>
                        "ENABLE_LEGACY_INPUT_MANAGER ENABLE_INPUT_SYSTEM"
                    }))
                .Concat(OfVersion(version))
                .ToArray();
        }

        public IEnumerable<string> Of(ScriptAssembly assembly, AssemblyDefinition? definition, LibraryFolder library)
        {
            // A csc.rsp beside the definition replaces the one in Assets.
            var responseFile = (assembly.Definition == null ? null : Paths.Find(_project.Root, assembly.Definition.Folder + "/csc.rsp"))
                ?? Paths.Find(_project.Root, "Assets/csc.rsp")
                ?? Paths.Find(_project.Root, "Assets/mcs.rsp");
            var ofVersions = definition?.VersionDefines.Where(IsMet).Select(entry => entry.Define) ?? Enumerable.Empty<string>();
            return (library.DefinesOf(assembly) ?? _ofEditor.Concat(_ofProject))
                .Concat(_project.Options.Defines)
                .Concat(ofVersions)
                .Concat(new ResponseFile(responseFile).Defines)
                .Where(symbol => symbol.Length > 0 && !char.IsDigit(symbol[0])
                    && symbol.All(character => char.IsLetterOrDigit(character) || character == '_'));
        }

        private bool IsMet((string Package, string Expression, string Define) entry)
        {
            var version = entry.Package == "Unity" ? _project.Settings.Version.Text : _project.Packages.VersionOf(entry.Package);

            // Of a package from git that is not on disk, only the address is known.
            return version != null
                && (version.Length == 0 || !char.IsDigit(version[0]) || VersionRange.Contains(entry.Expression, version));
        }

        private static IEnumerable<string> OfVersion(UnityVersion version)
        {
            yield return $"UNITY_{version.Major}";
            yield return $"UNITY_{version.Major}_{version.Minor}";
            yield return $"UNITY_{version.Major}_{version.Minor}_{version.Patch}";
            var current = Releases.Where(release => release.Major == version.Major).Select(release => release.FirstMinor).FirstOrDefault();
            foreach (var (major, first, last) in Releases.Where(release => release.Major < version.Major)
                .Append((version.Major, current, Math.Min(version.Minor, 99))))
            {
                for (var minor = first; minor <= last; minor++)
                    yield return $"UNITY_{major}_{minor}_OR_NEWER";
            }
        }

        private static string[] Split(string symbols) => ResponseFile.SplitSymbols(symbols);
    }
}
