using System;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>The kinds of place where a file names a field.</summary>
    internal enum FieldUseKind
    {
        /// <summary>A key of a stored object.</summary>
        Value,
        Override,
        Preset,

        /// <summary>The binding of a curve in an animation clip.</summary>
        Curve,
    }

    /// <summary>One place where a file names a field: a stored key, or a step of a property path.</summary>
    internal readonly struct FieldUse
    {
        private readonly FieldPath? _path;
        private readonly int _step;
        private readonly PropertySet? _neighbours;

        private FieldUse(
            FieldUseKind kind, UnityObject? item, YamlNode node, SavedLayout layout, FieldPath? path = null, int step = 0,
                PropertySet? neighbours = null)
        {
            (Kind, Item, Node, Layout, _path, _step, _neighbours) = (kind, item, node, layout, path, step, neighbours);
            Key = path?.Steps[step] ?? node.Key;
        }

        public FieldUseKind Kind { get; }

        /// <summary>The object that has the field; null in a preset or a clip.</summary>
        public UnityObject? Item { get; }

        /// <summary>The stored entry, or the scalar that holds the path.</summary>
        public YamlNode Node { get; }

        /// <summary>The class in which the key is looked up.</summary>
        public SavedLayout Layout { get; }

        public string Key { get; }

        /// <summary>The whole property path of the entry, override or curve.</summary>
        public string Path => _path == null ? PropertyPath.Of(Node) : Node.Text;

        /// <summary>
        /// Visits every use in a file's objects, overrides that apply, presets and clips. Outer keys come before inner ones.
        /// </summary>
        public static void VisitAll(AssetView view, Action<FieldUse> visit)
        {
            foreach (var behaviour in view.Behaviours)
            {
                var item = new UnityObject(view.File, behaviour);
                view.Fields.Walk(view.File, behaviour, (layout, entry) => visit(new FieldUse(FieldUseKind.Value, item, entry, layout)));
            }

            foreach (var set in StoredProperties.In(view))
            {
                var item = set.Item;
                foreach (var change in set.IsPreset || item?.Shape?.ClassId == ClassIds.MonoBehaviour ? set.Items : PropertySet.Empty)
                {
                    // An entry that has lost its path names no field.
                    if (!change.PathNode.Exists)
                        continue;
                    var path = item == null ? set.Resolve(change.Path) : view.Fields.Resolve(item, change.Path);
                    foreach (var (step, layout, _) in path.Keys)
                    {
                        visit(new FieldUse(set.IsPreset ? FieldUseKind.Preset : FieldUseKind.Override, item, change.PathNode, layout, path,
                            step, set.Items));
                    }
                }
            }

            foreach (var curve in AnimationCurves.OfScripts(view.File).Where(curve => curve["attribute"].Exists))
            {
                var path = view.Fields.Resolve(view.Scripts.ClassOf(ObjectReference.From(curve["script"])),
                    curve["attribute"].Text, _ => null);
                foreach (var (step, layout, _) in path.Keys)
                    visit(new FieldUse(FieldUseKind.Curve, null, curve["attribute"], layout, path, step));
            }
        }

        /// <summary>Whether what is stored here has a field's form.</summary>
        public bool Fits(StoredForms forms) => _path == null ? forms.Fits(Node) : forms.Fits(_path.Steps.Skip(_step + 1));

        /// <summary>Whether the same value is also stored under another key.</summary>
        public bool IsAlsoStoredAs(string key)
        {
            var position = _step;
            return _path == null
                ? Node.Parent[key].Exists
                : _neighbours?.Find(string.Join(".", _path.Steps.Select((step, index) => index == position ? key : step))) != null;
        }
    }
}
