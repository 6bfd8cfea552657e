using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>
    /// An object as one file has it: either stored there, or an object of another file seen through a prefab instance. Each level
    /// of nesting or variation adds one layer.
    /// </summary>
    internal sealed class UnityObject
    {
        private PropertySet? _overrides;

        public UnityObject(AssetFile file, YamlDocument document)
        {
            File = file;
            FileId = document.FileId;
            Definition = document;
        }

        public UnityObject(PrefabInstance instance, long sourceId, UnityObject? source)
        {
            File = instance.File;
            FileId = instance.IdOf(sourceId);
            Instance = instance;
            SourceId = sourceId;
            Source = source;
            Definition = source?.Definition;
        }

        public AssetFile File { get; }

        public long FileId { get; }

        /// <summary>The instance in <see cref="File"/> that brings the object; null where the object is stored there.</summary>
        public PrefabInstance? Instance { get; }

        public long SourceId { get; }

        /// <summary>The same object one layer in; null for a stored object, and where the source cannot be read.</summary>
        public UnityObject? Source { get; }

        /// <summary>The stored object under all layers; null where it lies in a model or a file that cannot be read.</summary>
        public YamlDocument? Definition { get; }

        /// <summary>The innermost layer.</summary>
        public UnityObject Origin => Source?.Origin ?? this;

        /// <summary>The document that shows the object's class: its definition, or else the outermost stub.</summary>
        public YamlDocument? Shape => Definition ?? (Instance == null ? null : File.StubOf(Instance, SourceId)) ?? Source?.Shape;

        /// <summary>The overrides of the outermost layer; none for a stored object.</summary>
        public PropertySet Overrides => _overrides ??= Instance?.OverridesOf(SourceId) ?? PropertySet.Empty;

        /// <summary>The object as each file has it, from this one inwards.</summary>
        public IEnumerable<UnityObject> Layers
        {
            get
            {
                for (var layer = this; layer != null; layer = layer.Source)
                    yield return layer;
            }
        }

        /// <summary>The object of an instance as it would be if that instance overrode nothing.</summary>
        public UnityObject WithoutOverrides() => new UnityObject(Instance!, SourceId, Source) { _overrides = PropertySet.Empty };

        /// <summary>The outermost override of a value, given its present path and then those under former names.</summary>
        /// <param name="paths">The paths.</param>
        /// <param name="layers">How many layers to look in.</param>
        public LayerValue OverrideOf(string[] paths, int layers = int.MaxValue)
        {
            for (var layer = this; layer?.Instance != null && layers-- > 0; layer = layer.Source)
            {
                foreach (var path in paths)
                {
                    if (layer.Overrides.Find(path) is { } change)
                        return new LayerValue(layer, change.Value, change.Reference);
                }
            }

            return default;
        }

        /// <summary>A value with all overrides applied, given its present path and then those under former names.</summary>
        public LayerValue Get(params string[] paths)
        {
            if (OverrideOf(paths) is { Layer: not null } overridden)
                return overridden;
            foreach (var path in paths)
            {
                if (Definition != null && PropertyPath.Find(Definition.Body, path) is { Exists: true } node)
                    return new LayerValue(Origin, node, node);
            }

            return default;
        }

        /// <summary>The length of a list with all overrides applied; null where no layer has the list.</summary>
        public long? CountOf(params string[] paths)
        {
            if (OverrideOf(Array.ConvertAll(paths, path => path + PropertyPath.SizeSuffix)).Value.Integer is { } size)
                return size;
            return Origin.Get(paths).Value is { IsSequence: true } list ? list.Count : default(long?);
        }

        /// <summary>Whether any layer stores something at a path or inside it.</summary>
        public bool Stores(string path) => Get(path).Layer != null || Layers.Any(layer => layer.Overrides.Under(path).Any());

        /// <summary>The stored class of the managed reference with an id; null where there is none, or its name is malformed.</summary>
        public TypeRef? ManagedTypeOf(long id) => OverrideOf(new[] { PropertyPath.ManagedReference(id) }) is { Layer: not null } overridden
            ? StoredTypeName.FromOverride(overridden.Value.Text)
            : FieldWalker.TypeOf(ManagedReferenceEntry.Find(Definition?.Body ?? default, id));
    }

    /// <summary>A value, and the layer of an object that stores it.</summary>
    internal readonly struct LayerValue
    {
        public LayerValue(UnityObject layer, YamlNode value, YamlNode reference)
        {
            Layer = layer;
            Value = value;
            Reference = reference;
        }

        /// <summary>Null where no layer has the value.</summary>
        public UnityObject? Layer { get; }

        public YamlNode Value { get; }

        /// <summary>Where the value stands if it is a reference. An override keeps references apart from other values.</summary>
        public YamlNode Reference { get; }
    }
}
