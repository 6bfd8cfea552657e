using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEditor.UIElements;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Tenon's inspector as an element, for any editor or window. It keeps itself up to date while it is in a panel.</summary>
    public sealed class InspectorView : VisualElement, IDisposable
    {
        private const string Sheet = "Packages/com.tenon.toolkit/Editor/Unity/Inspector/Inspector.uss";
        private const int PollMilliseconds = 100;

        private readonly NodeView? _root;
        private readonly IVisualElementScheduledItem _poll;
        private readonly bool _ownsSerialized;
        private readonly HashSet<string> _edited = new HashSet<string>();
        private bool _isDisposed;

        /// <summary>Draws the objects of an editor.</summary>
        public InspectorView(SerializedObject serializedObject)
            : this(serializedObject.targetObjects, serializedObject, null)
        {
        }

        /// <summary>Draws any object. Edits to one that is not Unity's are made at once, and cannot be undone.</summary>
        public InspectorView(object target)
            : this(new[] { target ?? throw new ArgumentNullException(nameof(target)) },
                target is Object item ? new SerializedObject(item) : null, null) =>
            _ownsSerialized = true;

        /// <summary>Draws one property of the objects.</summary>
        internal InspectorView(IEnumerable<object> targets, SerializedObject? serialized, string? path, string? label = null)
        {
            Host = new EditorHost(serialized);
            Tree = InspectorTree.Of(Host, targets.ToArray());
            Style(this);
            if (path == null && serialized != null && !Tree.HidesScript && serialized.FindProperty("m_Script") is { } script)
                Add(Bound(script, null)).SetEnabled(false);
            if ((Node = path == null ? Tree.Root : Tree.Find(path)) != null)
            {
                Node.Label = label ?? Node.Label;
                Add(_root = new NodeView(this, Node));
            }

            if (path == null && serialized != null)
                AddWhatOnlyUnityKnows(serialized);
            Tree.Updated += Show;
            _poll = schedule.Execute(Poll).Every(PollMilliseconds);
            RegisterCallback<AttachToPanelEvent>(_ => Start());
            RegisterCallback<DetachFromPanelEvent>(_ => Stop());
        }

        internal InspectorTree Tree { get; }

        internal EditorHost Host { get; }

        internal ValueNode? Node { get; }

        /// <summary>
        /// Shows the objects anew, after a change to something that a rule or a dropdown reads and the objects do not hold.
        /// </summary>
        public void Refresh() => Host.Watches.IsStale = true;

        /// <summary>Ends the inspector, and calls the objects' <see cref="OnInspectorDestroyAttribute"/> methods.</summary>
        public void Dispose()
        {
            if (_isDisposed)
                return;
            Stop();
            Tree.Destroy();
            _isDisposed = true;
            if (!_ownsSerialized)
                return;
            this.Unbind();
            Host.Serialized?.Dispose();
        }

        /// <summary>Lets an element and what is in it use Tenon's style sheet.</summary>
        internal static void Style(VisualElement root)
        {
            root.AddToClassList("tenon");
            if (AssetDatabase.LoadAssetAtPath<StyleSheet>(Sheet) is { } sheet)
                root.styleSheets.Add(sheet);
        }

        internal PropertyField Bound(SerializedProperty property, string? label)
        {
            var field = new PropertyField(property, label);
            field.Bind(Host.Serialized);
            return field;
        }

        internal void Stop()
        {
            if (!Tree.IsActive)
                return;
            _poll.Pause();
            Undo.postprocessModifications -= OnModified;
            Undo.undoRedoEvent -= OnUndo;
            ObservedEdits.Announcing -= Poll;
            EditorApplication.hierarchyChanged -= Refresh;
            EditorApplication.projectChanged -= Refresh;
            Tree.Stop();
        }

        private new VisualElement Add(VisualElement child)
        {
            base.Add(child);
            return child;
        }

        private void Start()
        {
            if (Tree.IsActive || _isDisposed || Host.HasLostTarget)
                return;
            Undo.postprocessModifications += OnModified;
            Undo.undoRedoEvent += OnUndo;
            ObservedEdits.Announcing += Poll;
            EditorApplication.hierarchyChanged += Refresh;
            EditorApplication.projectChanged += Refresh;
            _poll.Resume();
            Tree.Outer = GetFirstAncestorOfType<InspectorView>()?.Tree;

            // The view of one property belongs to another editor, which is not to get the object's hooks.
            Tree.Start(callsHooks: Node == Tree.Root);
        }

        // An edit through a bound field reaches the undo system, and a change by code does not. Only the first is constrained.
        private UndoPropertyModification[] OnModified(UndoPropertyModification[] changes)
        {
            _edited.UnionWith(changes.Where(change => Host.Targets.Contains(change.currentValue?.target))
                .Select(change => change.currentValue.propertyPath ?? ""));
            return changes;
        }

        private void OnUndo(in UndoRedoInfo undo)
        {
            _edited.Clear();
            Refresh();
        }

        private void Poll()
        {
            if (!Tree.IsActive || Host.HasLostTarget)
                return;
            Undo.FlushUndoRecordObjects();
            var edited = _edited.Count == 0 ? null : _edited.ToArray();
            _edited.Clear();
            Tree.Refresh(edited);
        }

        private void Show()
        {
            Host.UpdateSerialized();
            _root?.Show();
        }

        // Should Unity save something that Tenon's rules say it does not, it is still shown.
        private void AddWhatOnlyUnityKnows(SerializedObject serialized)
        {
            var known = new HashSet<string>(Tree.Root.Plan!.Members.Select(member => member.Slot?.Key ?? "")) { "m_Script" };
            var property = serialized.GetIterator();
            for (var more = property.NextVisible(true); more; more = property.NextVisible(false))
            {
                if (!known.Contains(property.name))
                    Add(Bound(property.Copy(), null));
            }
        }
    }
}
