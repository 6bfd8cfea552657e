using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>
    /// An object as one file has it: either stored there, or an object of another file seen through a prefab instance. Each level
    /// of nesting or variation adds one layer.
    /// </summary>
    internal sealed class UnityObject
    {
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

        /// <summary>
        /// The value at a path with all overrides applied. Of several spellings of the path, the first that a layer has wins.
        /// </summary>
        public StoredValue Get(params string[] spellings)
        {
            foreach (var path in spellings)
            {
                if (Instance != null)
                {
                    if (Instance.Find(SourceId, path) is { } modification)
                        return new StoredValue(this, modification.Value, modification.Reference);
                }
                else if (PropertyPath.Find(Definition!.Body, path) is { Exists: true } node)
                {
                    return new StoredValue(this, node, node);
                }
            }

            return Source?.Get(spellings) ?? default;
        }

        /// <summary>The length of a list with all overrides applied; null where no layer has the list.</summary>
        public long? CountOf(params string[] spellings)
        {
            foreach (var path in spellings)
            {
                if (Instance?.Find(SourceId, path + PropertyPath.SizeSuffix)?.Value.Integer is { } size)
                    return size;
            }

            if (Instance != null)
                return Source?.CountOf(spellings);
            return Get(spellings).Value is { IsSequence: true } list ? list.Count : (long?)null;
        }
    }

    /// <summary>A value, and the layer of an object that stores it.</summary>
    internal readonly struct StoredValue
    {
        public StoredValue(UnityObject layer, YamlNode value, YamlNode reference)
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
