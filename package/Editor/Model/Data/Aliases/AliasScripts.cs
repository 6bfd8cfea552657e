using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>Tenon's own components, which are known by their scripts' GUIDs whether or not its package is on disk.</summary>
    internal static class AliasScripts
    {
        public const string Table = "AliasTable";
        public const string Entity = "AliasEntity";
        public const string Trigger = "AliasTrigger";

        private static readonly Dictionary<string, AssetGuid> Guids = new[] { Table, Entity, Trigger }.ToDictionary(name => name, name =>
            AssetGuid.TryParse(MetaFiles.GuidOf($"{ProjectSetup.PackageName}/Runtime/Unity/Fields/{name}.cs"), out var guid) ? guid
                : default);

        public static AssetGuid GuidOf(string name) => Guids[name];

        /// <summary>The class of one of these scripts, which the tool carries as source; null for any other GUID.</summary>
        public static TypeSchema? ClassOf(AssetGuid guid, ISchema schema) =>
            Guids.Where(script => script.Value == guid).Select(script => schema.Find(TypeRef.TenonUnity, "Tenon." + script.Key))
                .FirstOrDefault();

        public static bool Is(YamlDocument? document, string name) =>
            document is { ClassId: ClassIds.MonoBehaviour } && ObjectReference.From(document.Body["m_Script"]).Guid == Guids[name];

        /// <summary>Why a package or submodule that is not on disk may hold tables or commands; null where none can.</summary>
        public static UnverifiedReason? AbsentContentOf(UnityProject project)
        {
            if (project.AbsentContent != UnverifiedReason.AbsentPackage || project.Packages.Absent.Any(MayUseTenon))
                return project.AbsentContent;
            if (project.AbsentSubmodules.Count > 0)
                return UnverifiedReason.AbsentSubmodule;
            return project.Packages.IsUncertain || project.Index.IsIncomplete ? UnverifiedReason.BrokenFile : (UnverifiedReason?)null;
        }

        private static bool MayUseTenon(string package) =>
            package != ProjectSetup.PackageName && !package.StartsWith("com.unity.", System.StringComparison.Ordinal);
    }
}
