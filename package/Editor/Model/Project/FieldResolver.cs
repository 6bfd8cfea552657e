using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>What the code says about a property path of an object.</summary>
    internal sealed class FieldPath
    {
        /// <summary>
        /// Whether Unity loads the value. Where the path ends inside one of the engine's types, that part is taken on trust.
        /// </summary>
        public Answer IsRead { get; set; }

        /// <summary>The value's declared type, where it is known.</summary>
        public TypeRef? Type { get; set; }

        /// <summary>Each key on the way that was looked up in a class. Where the value is not read, the last is the reason.</summary>
        public List<(SavedLayout Layout, string Key)> Keys { get; } = new List<(SavedLayout, string)>();

        public SavedField? Field => Keys.Count == 0 ? null : Keys[Keys.Count - 1].Layout[Keys[Keys.Count - 1].Key];

        /// <summary>The path as given, then under the present and former names of its fields.</summary>
        public string[] Spellings { get; set; } = Array.Empty<string>();
    }

    /// <summary>Matches stored keys and property paths with the fields of classes. One resolver serves one thread.</summary>
    internal sealed class FieldResolver
    {
        private const int MaxSpellings = 16;

        /// <summary>The keys that the engine itself writes for every script.</summary>
        private static readonly HashSet<string> EngineKeys = new HashSet<string>
        {
            "m_ObjectHideFlags", "m_CorrespondingSourceObject", "m_PrefabInstance", "m_PrefabAsset",
            "m_PrefabParentObject", "m_PrefabInternal",
            "m_GameObject", "m_Enabled", "m_EditorHideFlags", "m_GeneratorAsset", "m_Script", "m_Name", "m_EditorClassIdentifier",
            "serializedVersion",
        };

        private readonly ISchema _schema;
        private readonly ScriptResolver _scripts;
        private readonly SerializationRules _rules;
        private readonly Dictionary<(string, string, string), SavedLayout> _layouts =
            new Dictionary<(string, string, string), SavedLayout>();
        private readonly Dictionary<SavedField, SavedLayout?> _inline = new Dictionary<SavedField, SavedLayout?>();

        public FieldResolver(ISchema schema, ScriptResolver scripts, UnityVersion version)
        {
            _schema = schema;
            _scripts = scripts;
            _rules = new SerializationRules(schema, version);
        }

        public static bool IsEngineKey(string key) => EngineKeys.Contains(key);

        public SavedLayout LayoutOf(TypeRef type)
        {
            var arguments = type.Arguments.Count == 0 ? "" : string.Join(",", type.SelfAndArguments().Select(part => part.FullName));
            if (!_layouts.TryGetValue((type.Assembly, type.FullName, arguments), out var layout))
                _layouts.Add((type.Assembly, type.FullName, arguments), layout = new SavedLayout(_schema, _rules, type));
            return layout;
        }

        /// <summary>
        /// Calls <paramref name="visit"/> for each stored key of a script's object, at any depth, with the class that it is read into.
        /// </summary>
        public void Walk(AssetFile file, YamlDocument behaviour, Action<SavedLayout, YamlNode> visit)
        {
            if (_scripts.Resolve(file, behaviour).Type is { } type && _scripts.IsUnityScript(type) != Answer.No)
            {
                var layout = LayoutOf(type.AsRef());
                var registry = ManagedReferenceEntry.RegistryOf(behaviour.Body);
                foreach (var entry in behaviour.Body)
                {
                    if (entry.Index != registry.Index && !EngineKeys.Contains(entry.Key))
                        Walk(layout, entry, visit);
                }
            }

            foreach (var managed in ManagedReferenceEntry.AllOf(behaviour.Body))
            {
                if (managed.Data.IsMapping && LayoutOfStored(TypeOf(managed)) is { } layout)
                {
                    foreach (var entry in managed.Data)
                        Walk(layout, entry, visit);
                }
            }
        }

        public FieldPath Resolve(UnityObject item, string path)
        {
            var result = new FieldPath { IsRead = Answer.Unknown };
            var spellings = new List<string> { "" };
            var steps = PropertyPath.Steps(path);
            var next = 0;
            SavedLayout? layout = null;
            if (item.Shape is { ClassId: not ClassIds.MonoBehaviour } || EngineKeys.Contains(steps[0]))
                result.IsRead = Answer.Yes;
            else if (PropertyPath.IsManagedReference(steps[0], out var id))
                (layout, spellings[0], next) = (LayoutOfStored(ManagedTypeOf(item, id)), "." + steps[0], 1);
            else if (_scripts.ClassOf(item) is { } type)
                layout = LayoutOf(type);

            for (; layout != null && next < steps.Count;)
            {
                var key = steps[next++];
                result.Keys.Add((layout, key));
                result.IsRead = layout.Reads(key);
                var field = result.IsRead == Answer.Yes ? layout[key] : null;
                var names = field?.Declaration.FormerNames.Prepend(field.Declaration.Name).Prepend(key).Distinct() ?? new[] { key };
                spellings = spellings.SelectMany(start => names.Select(name => start + "." + name)).Take(MaxSpellings).ToList();
                result.Type = field?.Type;
                layout = field == null ? null : InlineLayoutOf(field);
                if (field?.Type.ItemType != null && next < steps.Count && PropertyPath.IsItem(steps[next], out _))
                {
                    spellings = spellings.ConvertAll(start => start + "." + steps[next]);
                    result.Type = field.Type.ItemType;
                    next++;
                }
                else if (field?.Type.ItemType != null || (next < steps.Count && steps[next].StartsWith("Array.", StringComparison.Ordinal)))
                {
                    layout = null;
                }
            }

            var rest = string.Concat(steps.Skip(next).Select(step => "." + step));
            result.Type = rest.Length == 0 ? result.Type : null;
            result.Spellings = spellings.Select(start => (start + rest).Substring(1)).ToArray();
            return result;
        }

        /// <summary>The stored class of an entry in a registry of managed references; null for a null entry or a malformed name.</summary>
        public static TypeRef? TypeOf(ManagedReferenceEntry entry) =>
            entry.IsNull ? null : StoredTypeName.FromParts(entry.Type["class"].Text, entry.Type["ns"].Text, entry.Type["asm"].Text);

        private static TypeRef? ManagedTypeOf(UnityObject item, long id)
        {
            for (var layer = item; layer?.Instance != null; layer = layer.Source)
            {
                if (layer.Instance.Find(layer.SourceId, PropertyPath.ManagedReference(id)) is { } modification)
                    return StoredTypeName.FromOverride(modification.Value.Text);
            }

            return item.Definition == null ? null : TypeOf(ManagedReferenceEntry.Find(item.Definition.Body, id));
        }

        public void Walk(SavedLayout layout, YamlNode entry, Action<SavedLayout, YamlNode> visit)
        {
            visit(layout, entry);
            if (entry.IsScalar || layout[entry.Key] is not { WhyNotSaved: null } field || InlineLayoutOf(field) is not { } inner)
                return;
            foreach (var value in entry.IsSequence ? entry : (IEnumerable<YamlNode>)new[] { entry })
            {
                // A mapping in braces is a reference, or a vector that the field held before its type changed.
                foreach (var child in value.Token.Style == YamlStyle.BlockMapping ? value : default)
                    Walk(inner, child, visit);
            }
        }

        public SavedLayout? LayoutOfStored(TypeRef? type)
        {
            if (type != null && _schema.Find(type.Assembly, type.FullName) == null)
                type = _schema.FindMoved(type.Assembly, type.FullName)?.AsRef();
            return type == null ? null : InlineLayoutOf(type);
        }

        public SavedLayout? InlineLayoutOf(SavedField field)
        {
            if (!_inline.TryGetValue(field, out var layout))
            {
                // A dictionary that Unity saves itself has the same entries as one that Tenon stores.
                var type = field.Type.Is("System.Collections.Generic.Dictionary`2") ? _rules.Lowering.ShapeOf(field.Type).StoredType
                    : field.Type;
                _inline.Add(field, layout = field.Declaration.IsManagedReference ? null : InlineLayoutOf(type.ItemType ?? type));
            }

            return layout;
        }

        private SavedLayout? InlineLayoutOf(TypeRef type) =>
            _rules.InlineDefinitionOf(type) != null && LayoutOf(type) is var layout && EventCall.ArgumentsOf(layout.Lineage) == null
                ? layout : null;
    }
}
