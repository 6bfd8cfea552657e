using System.Collections.Concurrent;
using System.IO;
using Tenon.Model.Data;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEditor.UnityLinker;

namespace Tenon.Editors
{
    /// <summary>
    /// Keeps from being stripped the runtime assemblies, which find their converters by reflection, and the members that only data
    /// names. Unity reads no link.xml in a package.
    /// </summary>
    internal sealed class LinkerHook : IUnityLinkerProcessor
    {
        public int callbackOrder => 0;

        public string GenerateAdditionalLinkXmlFile(BuildReport report, UnityLinkerBuildPipelineData data)
        {
            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(EditorProject.Root, "Library", "Tenon")).FullName, "link.xml");
            File.WriteAllText(path,
                $"<linker>\n{Keep("Tenon.Core")}{Keep("Tenon.Unity")}{Linked()}</linker>\n");
            return path;
        }

        private static string Linked()
        {
            var project = new UnityProject(EditorProject.Root, EditorProject.Cache);
            var warnings = new ConcurrentQueue<string>();
            var entries = LinkerList.Of(project, LoadedCode.Snapshot(project, new LoadedSchema()), warnings);
            foreach (var warning in warnings)
                EditorProject.Log(warning, isError: false);
            return entries;
        }

        private static string Keep(string assembly) =>
            $"  <assembly fullname=\"{assembly}\" preserve=\"all\" ignoreIfUnreferenced=\"1\" />\n";
    }
}
