using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>A prefab instance's overrides for one object, or a preset, together with the class that they are for.</summary>
    internal sealed class StoredProperties
    {
        private readonly AssetView _view;
        private readonly YamlDocument _document;
        private ResolvedReference? _target;

        private StoredProperties(AssetView view, YamlDocument document, PropertySet items) =>
            (_view, _document, Items) = (view, document, items);

        public PropertySet Items { get; }

        /// <summary>The paths that a preset does not apply.</summary>
        public YamlNode Excluded => _document.Body["m_ExcludedProperties"];

        public bool IsPreset => _document.ClassId == ClassIds.Preset;

        public ObjectReference PresetScript => ObjectReference.From(_document.Body["m_TargetType"]["m_ManagedTypePPtr"]);

        /// <summary>The object that the overrides apply to now; null for a preset, and where the object is removed or gone.</summary>
        public UnityObject? Item => _view.File.InstanceAt(_document.FileId) is { } instance && instance.SourceGuid == Items.Target.Guid
            ? _view.TargetOf(instance, Items[0])
            : null;

        /// <summary>
        /// As <see cref="Item"/>, but also an object that is removed or in a former source, since such overrides can apply again.
        /// </summary>
        public UnityObject? Target => IsPreset ? null
            : (_target ??= Item is { } item ? ResolvedReference.To(item) : _view.Graph.Resolve(_view.File, Items.Target)).Target;

        /// <summary>The object's class; null where it is not known.</summary>
        public TypeRef? Class
        {
            get
            {
                if (IsPreset)
                    return _view.Scripts.ClassOf(PresetScript);
                return Target == null ? null : _view.Scripts.ClassOf(Target);
            }
        }

        public static IEnumerable<StoredProperties> In(AssetView view) =>
            view.File.Yaml.Documents.SelectMany(document => SetsIn(view.File, document), (document, set) =>
                new StoredProperties(view, document, set));

        public static PropertySet OfPreset(YamlDocument preset) =>
            new PropertySet(preset.Body["m_Properties"].Select(node => new Modification(node)));

        /// <summary>The value at a path, from here or else from the prefabs beneath.</summary>
        public YamlNode ValueAt(string path) => Items.Find(path)?.Value ?? Target?.Get(path).Value ?? default;

        /// <summary>Matches a path with the fields of the class.</summary>
        public FieldPath Resolve(string path) => _view.Fields.Resolve(Class, path, ManagedTypeAt);

        private static IEnumerable<PropertySet> SetsIn(AssetFile file, YamlDocument document) => document.ClassId == ClassIds.Preset
            ? new[] { OfPreset(document) }
            : file.InstanceAt(document.FileId)?.AllOverrides ?? Enumerable.Empty<PropertySet>();

        private TypeRef? ManagedTypeAt(string path) => FieldWalker.ManagedTypeAt(path, ValueAt, id =>
            Items.Find(PropertyPath.ManagedReference(id)) is { } own ? StoredTypeName.FromOverride(own.Value.Text)
                : Target?.ManagedTypeOf(id));
    }
}
