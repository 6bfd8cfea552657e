using System.IO;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEditor.UnityLinker;

namespace Tenon.Editors
{
    /// <summary>
    /// Keeps Tenon.Core, which makes its converters by reflection, from being stripped. Unity reads no link.xml in a package.
    /// </summary>
    internal sealed class LinkerHook : IUnityLinkerProcessor
    {
        public int callbackOrder => 0;

        public string GenerateAdditionalLinkXmlFile(BuildReport report, UnityLinkerBuildPipelineData data)
        {
            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(EditorProject.Root, "Library", "Tenon")).FullName, "link.xml");
            File.WriteAllText(path,
                "<linker>\n  <assembly fullname=\"Tenon.Core\" preserve=\"all\" ignoreIfUnreferenced=\"1\" />\n</linker>\n");
            return path;
        }
    }
}
