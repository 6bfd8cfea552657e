using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>Makes a schema for a migration out of the assemblies that the editor has loaded.</summary>
    internal static class LoadedCode
    {
        /// <summary>A copy of the types that any thread can read, and that knows which file holds which component.</summary>
        public static ProjectSchema Snapshot(UnityProject project, ISchema loaded)
        {
            var schema = new ProjectSchema();
            var types = loaded.AllTypes.ToLookup(entry => entry.Assembly, entry => entry.Type);
            foreach (var assembly in types)
                schema.Add(assembly.Key, AssemblyState.Complete, assembly);
            foreach (var assembly in project.Assemblies.All.Where(assembly => types.Contains(assembly.Name)))
            {
                // Loaded types do not say where they were written. A script is taken to hold the one class of its name.
                var byName = types[assembly.Name].Select(type => type.FullName).Where(name => !name.Contains('/'))
                    .ToLookup(name => name.Substring(name.LastIndexOf('.') + 1));
                foreach (var script in assembly.Scripts.Where(script => byName[script.Name].Count() == 1))
                    Add(schema, loaded, script, assembly.Name, byName[script.Name]);
            }

            foreach (var dll in project.Assemblies.Libraries.Where(dll => types.Contains(dll.Name)))
                Add(schema, loaded, dll, dll.Name, types[dll.Name].Select(type => type.FullName));
            return schema;
        }

        // The engine's classes are not listed among the types, and are needed as the bases of components.
        private static void Add(ProjectSchema schema, ISchema loaded, Asset file, string assembly, IEnumerable<string> names)
        {
            var code = new CodeFile(file.Path, assembly, names.ToArray(), System.Array.Empty<string>());
            schema.Add(code);
            var levels = code.TypeNames.SelectMany(name => new Lineage(loaded, new TypeRef(TypeRefKind.Named, assembly, name)).Levels);
            foreach (var (type, definition) in levels)
            {
                if (!type.IsSystem && schema.FindPacked(type.Assembly, type.FullName) == null)
                    schema.Add(type.Assembly, AssemblyState.Partial, new[] { new PackedType(definition) });
            }
        }
    }
}
