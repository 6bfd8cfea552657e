using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.CompilerServices;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Fires the events of observable fields after an edit, reset or revert in the editor, and after its undo and redo.</summary>
    internal static class ObservedEdits
    {
        private static readonly string[] Everywhere = { "" };

        private static readonly Edits Pending = new Edits();

        /// <summary>Unity does not say what an undo changed, so the fields that were ever edited are looked at.</summary>
        private static readonly Edits Undoable = new Edits();

        /// <summary>The objects whose changes of this frame are known property by property.</summary>
        private static readonly HashSet<LiveObjects.Identity> Itemized = new HashSet<LiveObjects.Identity>();

        /// <summary>Lets Tenon's inspectors constrain an edit first, so that no listener hears of a value that does not stay.</summary>
        public static event Action? Announcing;

        [InitializeOnLoadMethod]
        public static void Start()
        {
            Undo.postprocessModifications += OnModified;
            Undo.undoRedoEvent += OnUndo;
            ObjectChangeEvents.changesPublished += OnPublished;
        }

        public static void Stop()
        {
            Undo.postprocessModifications -= OnModified;
            Undo.undoRedoEvent -= OnUndo;
            ObjectChangeEvents.changesPublished -= OnPublished;
            EditorApplication.update -= AnnounceEdits;
            Pending.Clear();
            Undoable.Clear();
            Itemized.Clear();
        }

        // Listeners may edit objects themselves, which they must not do while Unity is recording an edit.
        private static UndoPropertyModification[] OnModified(UndoPropertyModification[] changes)
        {
            foreach (var change in changes)
            {
                if (ObservedField.IsInUse && change.currentValue is
                    {
                        target: MonoBehaviour or ScriptableObject,
                        propertyPath: { } path
                    } edit)
                {
                    Pending.PathsOf(edit.target).Add(path);
                    Itemized.Add(new LiveObjects.Identity(edit.target));
                }
            }

            EditorApplication.update -= AnnounceEdits;
            if (Pending.Count > 0)
                EditorApplication.update += AnnounceEdits;
            return changes;
        }

        private static void AnnounceEdits()
        {
            Announcing?.Invoke();
            EditorApplication.update -= AnnounceEdits;
            var edited = Pending.Values.ToArray();
            Pending.Clear();
            foreach (var (target, paths) in edited)
                Announce(target, paths, wasEdited: true);
        }

        private static void OnUndo(in UndoRedoInfo undo)
        {
            Pending.Clear();
            foreach (var (target, paths) in Undoable.Values.ToArray())
            {
                if (target == null)
                    Undoable.Remove(new LiveObjects.Identity(target!));
                else
                    Announce(target, paths.ToArray(), wasEdited: false);
            }
        }

        // A reset, a revert or a pasted component is recorded as a whole, so all of its fields are looked at.
        private static void OnPublished(ref ObjectChangeEventStream stream)
        {
            var whole = !ObservedField.IsInUse ? Array.Empty<Object>()
                : ChangedScripts.In(ref stream).Where(script => !Itemized.Contains(new LiveObjects.Identity(script))).ToArray();
            Itemized.Clear();
            foreach (var target in whole)
                Announce(target, Everywhere, wasEdited: false);
        }

        private static void Announce(Object target, IReadOnlyCollection<string> paths, bool wasEdited)
        {
            if (target == null)
                return;
            foreach (var field in Observations.At(target, paths, new EditorHost(null)))
            {
                Undoable.PathsOf(target).Add(field.Path);
                try
                {
                    Observations.Announce(field, wasEdited);
                }
                catch (Exception error) when (error is not OutOfMemoryException)
                {
                    Debug.LogException(error);
                }
            }
        }

        /// <summary>By identity: a reloaded object has the id of the destroyed one before it, and so equals that.</summary>
        private sealed class Edits : Dictionary<LiveObjects.Identity, (Object Target, HashSet<string> Paths)>
        {
            public HashSet<string> PathsOf(Object target)
            {
                var key = new LiveObjects.Identity(target);
                return (TryGetValue(key, out var edit) ? edit : this[key] = (Target: target, Paths: new HashSet<string>())).Paths;
            }
        }
    }
}
