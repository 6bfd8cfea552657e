using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>The content of an <c>.asmdef</c> file.</summary>
    internal sealed class AssemblyDefinition
    {
        private readonly string[] _constraints;

        public AssemblyDefinition(JsonValue json)
        {
            _constraints = json.GetStrings("defineConstraints");
            Name = json.GetString("name") is { Length: > 0 } name ? name : throw json.Error("An assembly definition needs a \"name\".");
            References = json.GetStrings("references");
            IsAutoReferenced = json.GetBoolean("autoReferenced", true);
            ListedLibraries = json.GetBoolean("overrideReferences", false) ? json.GetStrings("precompiledReferences") : null;
            VersionDefines = json.GetArray("versionDefines")
                .Select(entry => (entry.GetString("name") ?? "", entry.GetString("expression") ?? "", entry.GetString("define") ?? ""))
                .ToArray();
        }

        public string Name { get; }

        /// <summary>Names, or <c>GUID:</c> and the GUID of a definition.</summary>
        public IReadOnlyList<string> References { get; }

        public bool IsAutoReferenced { get; }

        /// <summary>The file names of the only DLLs that it sees; null where it sees all that are referenced automatically.</summary>
        public IReadOnlyList<string>? ListedLibraries { get; }

        public IReadOnlyList<(string Package, string Expression, string Define)> VersionDefines { get; }

        /// <summary>Whether each constraint, such as <c>A || !B</c>, holds.</summary>
        public bool IsCompiledWith(ISet<string> defines) =>
            _constraints.Where(constraint => constraint.Trim().Length > 0).All(constraint => constraint
            .Split("||")
            .Select(term => term.Trim())
            .Any(term => defines.Contains(term.TrimStart('!', ' ')) != term.StartsWith('!')));
    }
}
