using System.Collections.Generic;

namespace Tenon.Model.Schema
{
    /// <summary>A script or DLL of the project, and the types in it.</summary>
    internal sealed class CodeFile
    {
        public CodeFile(string path, string assembly, IReadOnlyList<string> typeNames, IReadOnlyList<string> unreadNames)
        {
            Path = path;
            Assembly = assembly;
            TypeNames = typeNames;
            UnreadNames = unreadNames;
        }

        public string Path { get; }

        public string Assembly { get; }

        /// <summary>The full names of the types that the file declares or adds a part to.</summary>
        public IReadOnlyList<string> TypeNames { get; }

        /// <summary>The words in the parts of the file that were not compiled.</summary>
        public IReadOnlyList<string> UnreadNames { get; }
    }
}
