using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Values of one object that are stored by path: a prefab instance's overrides for it, or a preset.</summary>
    internal sealed class PropertySet
    {
        private readonly AssetView _view;
        private readonly YamlDocument _document;
        private Dictionary<string, Modification>? _byPath;
        private Link? _target;

        private PropertySet(AssetView view, YamlDocument document, IEnumerable<Modification> items)
        {
            _view = view;
            _document = document;
            Items = items.ToArray();
        }

        public IReadOnlyList<Modification> Items { get; }

        /// <summary>The paths that a preset does not apply.</summary>
        public YamlNode Excluded => _document.Body["m_ExcludedProperties"];

        /// <summary>The object's class; null where it is not known.</summary>
        public TypeRef? Class => !IsPreset ? (Target == null ? null : _view.Scripts.ClassOf(Target))
            : PresetScript.IsLocal ? null : _view.Scripts.Resolve(PresetScript).Type?.AsRef();

        private bool IsPreset => _document.ClassId == ClassIds.Preset;

        private ObjectReference PresetScript => ObjectReference.From(_document.Body["m_TargetType"]["m_ManagedTypePPtr"]);

        // Overrides outlast the removal of their object and a change of the instance's source, and can come into effect again.
        private UnityObject? Target => IsPreset ? null : (_target ??=
            _view.File.InstanceAt(_document.FileId) is { } instance && instance.SourceGuid == Items[0].Target.Guid
            && _view.TargetOf(instance, Items[0]) is { } item ? Link.To(item) : _view.Graph.Resolve(_view.File, Items[0].Target)).Target;

        public static IEnumerable<PropertySet> In(AssetView view) => view.File.Yaml.Documents.SelectMany(document => document.ClassId switch
        {
            ClassIds.Preset => new[] { new PropertySet(view, document, document.Body["m_Properties"].Select(Read)) },
            ClassIds.PrefabInstance => document.Body["m_Modification"]["m_Modifications"].Select(Read)
                .GroupBy(item => (item.Target.Guid, item.Target.FileId), (_, items) => new PropertySet(view, document, items)),
            _ => Enumerable.Empty<PropertySet>(),
        });

        /// <summary>Why <see cref="Class"/> is null, where the class may be one of the project's.</summary>
        public Doubt? DoubtAbout(MigrationScope scope) => IsPreset ? (PresetScript.IsNull ? null : Doubt.OfScript(scope, PresetScript))
            : Target != null ? Doubt.OfObject(scope, Target)
            : Items[0].Target.IsLocal ? null : Doubt.OfSource(scope, Items[0].Target.Guid);

        public Modification? Find(string path) =>
            (_byPath ??= Items.GroupBy(item => item.Path).ToDictionary(same => same.Key, same => same.Last())).GetValueOrDefault(path);

        /// <summary>The value at a path, from here or else from the prefabs beneath.</summary>
        public YamlNode ValueAt(string path) => Find(path)?.Value ?? Target?.Get(path).Value ?? default;

        /// <summary>The class of the managed reference at a path, which is a field's or <c>managedReferences[id]</c>.</summary>
        public TypeRef? ManagedTypeAt(string path)
        {
            var value = ValueAt(path);
            if (!PropertyPath.IsManagedReference(path, out _))
            {
                // Before Unity 2021.2, an override gives the class at the field's own path.
                return value["rid"].Or(value["id"]).Or(value).Integer is { } id
                    ? ManagedTypeAt(PropertyPath.ManagedReference(id)) : StoredTypeName.FromOverride(value.Text);
            }

            return value.HasKey("data") ? FieldResolver.TypeOf(ManagedReferenceEntry.Holding(value.File.DocumentOf(value).Body, value))
                : StoredTypeName.FromOverride(value.Text);
        }

        private static Modification Read(YamlNode node) => new Modification(node);
    }
}
