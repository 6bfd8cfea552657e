using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Security;
using UnityEditor;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEditor.UnityLinker;

namespace Tenon.Editors
{
    /// <summary>Keeps the methods with <see cref="CommandAttribute"/>, which no code calls, from being stripped.</summary>
    internal sealed class CommandLinkerHook : IUnityLinkerProcessor
    {
        public int callbackOrder => 0;

        public string GenerateAdditionalLinkXmlFile(BuildReport report, UnityLinkerBuildPipelineData data)
        {
            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(EditorProject.Root, "Library", "Tenon")).FullName,
                "commands.link.xml");
            File.WriteAllText(path, LinkXml(TypeCache.GetMethodsWithAttribute<CommandAttribute>()));
            return path;
        }

        // The editor also has assemblies that the player lacks. The linker writes a nested type with a slash.
        private static string LinkXml(IEnumerable<MethodInfo> methods) => "<linker>\n" + string.Concat(methods
            .GroupBy(method => method.DeclaringType!).GroupBy(type => type.Key.Assembly.GetName().Name).Select(assembly =>
                $"  <assembly fullname=\"{SecurityElement.Escape(assembly.Key)}\" ignoreIfMissing=\"1\">\n"
                    + string.Concat(assembly.Select(type =>
                    $"    <type fullname=\"{SecurityElement.Escape(type.Key.FullName!.Replace('+', '/'))}\">\n"
                    + string.Concat(type.Select(method => $"      <method name=\"{SecurityElement.Escape(method.Name)}\" />\n").Distinct())
                    + "    </type>\n"))
                + "  </assembly>\n")) + "</linker>\n";
    }
}
