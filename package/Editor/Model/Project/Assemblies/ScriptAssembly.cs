using System.Collections.Generic;

namespace Tenon.Model.Project
{
    /// <summary>An assembly that Unity compiles from scripts, and what it is compiled with.</summary>
    internal sealed class ScriptAssembly
    {
        public ScriptAssembly(string name, Asset? definition)
        {
            Name = name;
            Definition = definition;
        }

        public string Name { get; }

        /// <summary>The <c>.asmdef</c>; null for <c>Assembly-CSharp</c> and its three siblings.</summary>
        public Asset? Definition { get; }

        public List<Asset> Scripts { get; } = new List<Asset>();

        /// <summary>The assemblies on disk that it sees. They never lead back to it.</summary>
        public List<ScriptAssembly> References { get; } = new List<ScriptAssembly>();

        /// <summary>The project's DLLs that it sees, those that the editor loads first.</summary>
        public List<Asset> Libraries { get; } = new List<Asset>();

        /// <summary>The full paths of DLLs outside the project's assets that it sees: the engine's, and compiled packages.</summary>
        public List<string> CompiledReferences { get; } = new List<string>();

        public SortedSet<string> Defines { get; } = new SortedSet<string>(System.StringComparer.Ordinal);

        /// <summary>Whether its definition asks for symbols that are not defined, so that Unity does not compile it.</summary>
        public bool IsExcluded { get; set; }

        /// <summary>Whether an analyzer DLL other than Tenon's, which adds nothing that data can name, runs on it.</summary>
        public bool HasGenerators { get; set; }

        /// <summary>Whether it has one, or a package that is not on disk could bring one.</summary>
        public bool MayHaveGenerators { get; set; }

        /// <summary>Whether it may have scripts that are not on disk or not listed.</summary>
        public bool IsIncomplete { get; set; }

        /// <summary>The DLL that Unity last built from it, where no script is newer.</summary>
        public Asset? UpToDateBuild { get; set; }
    }
}
