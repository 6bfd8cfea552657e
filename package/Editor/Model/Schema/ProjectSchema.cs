using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Schema
{
    /// <summary>The types of all assemblies of a project. Fill it first; reading it is then safe from any thread.</summary>
    internal sealed class ProjectSchema : ISchema
    {
        private readonly Dictionary<string, Assembly> _assemblies = new Dictionary<string, Assembly>();
        private readonly Dictionary<string, PackedType> _moved = new Dictionary<string, PackedType>();
        private readonly Dictionary<string, CodeFile> _files = new Dictionary<string, CodeFile>();
        private bool? _usesTenon;

        public IEnumerable<(string Assembly, PackedType Type)> AllTypes =>
            _assemblies.SelectMany(assembly => assembly.Value.Types.Values.Select(type => (assembly.Key, type)));

        public IEnumerable<CodeFile> Files => _files.Values;

        /// <summary>Adds types to an assembly. Of two with one name the first stays, and the lesser state holds.</summary>
        public void Add(string assembly, AssemblyState state, IEnumerable<PackedType> types)
        {
            if (!_assemblies.TryGetValue(assembly, out var entry))
                _assemblies.Add(assembly, entry = new Assembly { State = state });
            entry.State = state < entry.State ? state : entry.State;
            foreach (var type in types)
            {
                if (entry.Types.TryAdd(type.FullName, type) && type.FormerName != null)
                    _moved.TryAdd(type.FormerName, type);
            }
        }

        /// <summary>Adds a file of an assembly that has been added.</summary>
        public void Add(CodeFile file)
        {
            _files[file.Path] = file;
            if (file.UnreadNames.Count > 0)
                _assemblies[file.Assembly].FilesWithUnreadCode.Add(file);
        }

        public PackedType? FindPacked(string assembly, string fullName) =>
            _assemblies.TryGetValue(assembly, out var entry) && entry.Types.TryGetValue(fullName, out var type) ? type : null;

        public TypeSchema? Find(string assembly, string fullName) => FindPacked(assembly, fullName)?.Schema;

        public TypeSchema? FindMoved(string assembly, string fullName) =>
            _moved.TryGetValue(PackedType.Key(assembly, fullName), out var type) ? type.Schema : null;

        public IEnumerable<TypeRef> Named(string simpleName) =>
            AllTypes.Where(entry => entry.Type.FullName.EndsWith(simpleName, StringComparison.Ordinal))
            .Select(entry => new TypeRef(TypeRefKind.Named, entry.Assembly, entry.Type.FullName))
            .Where(type => type.SimpleName == simpleName);

        public IEnumerable<TypeSchema> MayDeriveFrom(TypeRef type) =>
            AllTypes.Where(entry => entry.Assembly != TypeRef.EngineAssembly || type.Assembly == TypeRef.EngineAssembly)
                .Select(entry => entry.Type.Schema);

        public bool UsesTenon() => _usesTenon ??= AllTypes.Any(
            entry => !entry.Assembly.StartsWith("Tenon.", StringComparison.Ordinal) && entry.Type.Mentions("Tenon."));

        public AssemblyState StateOf(string assembly) =>
            _assemblies.TryGetValue(assembly, out var entry) ? entry.State : AssemblyState.Absent;

        public bool IsInUnreadCode(string assembly, string? typeName, string name)
        {
            if (!_assemblies.TryGetValue(assembly, out var entry))
                return false;

            // A whole part of a partial type may be under an #if, and its file then declares nothing.
            var simpleName = typeName == null ? null : TypeRef.ForPeople(typeName).Split('.').Last();
            return entry.FilesWithUnreadCode.Any(file =>
                file.UnreadNames.Contains(name)
                    && (typeName == null || file.TypeNames.Contains(typeName) || file.UnreadNames.Contains(simpleName)));
        }

        public CodeFile? FileAt(string path) => _files.TryGetValue(path, out var file) ? file : null;

        private sealed class Assembly
        {
            public AssemblyState State { get; set; }

            public Dictionary<string, PackedType> Types { get; } = new Dictionary<string, PackedType>(StringComparer.Ordinal);

            public List<CodeFile> FilesWithUnreadCode { get; } = new List<CodeFile>();
        }
    }
}
