using System.IO;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEditor.UnityLinker;

namespace Tenon.Editors
{
    /// <summary>
    /// Keeps the runtime assemblies, which find their converters by reflection, from being stripped. Unity reads no link.xml in a package.
    /// </summary>
    internal sealed class LinkerHook : IUnityLinkerProcessor
    {
        public int callbackOrder => 0;

        public string GenerateAdditionalLinkXmlFile(BuildReport report, UnityLinkerBuildPipelineData data)
        {
            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(EditorProject.Root, "Library", "Tenon")).FullName, "link.xml");
            File.WriteAllText(path,
                $"<linker>\n{Keep("Tenon.Core")}{Keep("Tenon.Unity")}</linker>\n");
            return path;
        }

        private static string Keep(string assembly) =>
            $"  <assembly fullname=\"{assembly}\" preserve=\"all\" ignoreIfUnreferenced=\"1\" />\n";
    }
}
