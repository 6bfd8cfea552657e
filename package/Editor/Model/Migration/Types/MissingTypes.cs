using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>A class that managed references store and that does not load.</summary>
    internal sealed class LostType
    {
        public LostType(TypeRef stored) => Stored = stored;

        public TypeRef Stored { get; }

        /// <summary>The paths of the files that store it.</summary>
        public SortedSet<string> Files { get; } = new SortedSet<string>(StringComparer.Ordinal);

        /// <summary>What it has become for certain, by an attribute or its id; null where the code does not say.</summary>
        public TypeRef? Declared { get; set; }

        /// <summary>The class of a similar name that it has probably become.</summary>
        public TypeRef? Likely { get; set; }
    }

    /// <summary>Finds the stored classes that the code no longer has, and what they may have become.</summary>
    internal static class MissingTypes
    {
        /// <summary>For a schema of all loaded code, in which a class that is not found does not exist.</summary>
        public static IReadOnlyList<LostType> In(MigrationScope scope)
        {
            var lost = new Dictionary<(string, string), LostType>();
            AssetSweep.Run(scope.Files.Where(asset => scope.WhyFixed(asset) == null), (asset, content) =>
            {
                var types = content.File == null ? Array.Empty<TypeRef>()
                    : StoredIn(content.File).SelectMany(stored => Missing(scope.Schema, stored)).ToArray();
                lock (lost)
                {
                    foreach (var type in types)
                    {
                        lost.TryAdd((type.Assembly, type.FullName),
                            new LostType(new TypeRef(TypeRefKind.Named, type.Assembly, type.FullName)));
                        lost[(type.Assembly, type.FullName)].Files.Add(asset.Path);
                    }
                }
            });
            var pending = new Lazy<PendingRenames>(() => new PendingRenames(scope));
            foreach (var type in lost.Values)
            {
                type.Declared = pending.Value.PresentOf(type.Stored) is { Length: 1 } present ? present[0] : null;
                type.Likely = StableWrappers.IdOf(type.Stored.FullName) == null
                    && TypeName.Nearest(scope.Schema, type.Stored) is { } nearest
                    && Suggestions.AreAlike(type.Stored.SimpleName, nearest.SimpleName) ? nearest : null;
            }

            return lost.Values.OrderBy(type => type.Stored.FullName, StringComparer.Ordinal)
                .ThenBy(type => type.Stored.Assembly, StringComparer.Ordinal).ToArray();
        }

        private static IEnumerable<TypeRef> StoredIn(AssetFile file) => file.Yaml.Documents
            .Where(document => document.ClassId == ClassIds.MonoBehaviour)
            .SelectMany(document => ManagedReferenceEntry.AllOf(document.Body)).Select(FieldWalker.TypeOf)
            .Concat(file.Instances.SelectMany(instance => instance.Modifications)
                .Where(change => PropertyPath.IsManagedReference(change.Path, out _))
                .Select(change => StoredTypeName.FromOverride(change.Value.Text)))
            .OfType<TypeRef>();

        // Unity follows [MovedFrom], except for a generic class and its arguments.
        private static IEnumerable<TypeRef> Missing(ISchema schema, TypeRef stored) => stored.SelfAndArguments().Where(type =>
            type.Kind == TypeRefKind.Named && !type.IsSystem && type.Assembly != TypeRef.EngineAssembly
            && schema.Find(type.Assembly, type.FullName) == null
            && (stored.Arguments.Count > 0 || schema.FindMoved(type.Assembly, type.FullName) == null));
    }
}
