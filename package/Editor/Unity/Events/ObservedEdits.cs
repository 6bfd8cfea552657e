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
    /// <summary>Fires the events of observable fields after an edit in any inspector or window, and after its undo and redo.</summary>
    internal static class ObservedEdits
    {
        private static readonly Dictionary<Object, HashSet<string>> Pending = new Dictionary<Object, HashSet<string>>();

        /// <summary>Unity does not say what an undo changed, so the fields that were ever edited are looked at.</summary>
        private static readonly Dictionary<Object, HashSet<string>> Undoable = new Dictionary<Object, HashSet<string>>();

        /// <summary>Lets Tenon's inspectors constrain an edit first, so that no listener hears of a value that does not stay.</summary>
        public static event Action? Announcing;

        [InitializeOnLoadMethod]
        public static void Start()
        {
            Undo.postprocessModifications += OnModified;
            Undo.undoRedoEvent += OnUndo;
        }

        public static void Stop()
        {
            Undo.postprocessModifications -= OnModified;
            Undo.undoRedoEvent -= OnUndo;
            EditorApplication.update -= AnnounceEdits;
            Pending.Clear();
            Undoable.Clear();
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
                    PathsOf(edit.target, Pending).Add(path);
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
            var edited = Pending.ToArray();
            Pending.Clear();
            foreach (var (target, paths) in edited)
            {
                foreach (var field in Announce(target, paths, wasEdited: true))
                    PathsOf(target, Undoable).Add(field.Path);
            }
        }

        private static void OnUndo(in UndoRedoInfo undo)
        {
            Pending.Clear();
            foreach (var (target, paths) in Undoable.ToArray())
            {
                if (Announce(target, paths, wasEdited: false).Count == 0 && target == null)
                    Undoable.Remove(target!);
            }
        }

        private static List<LiveValue> Announce(Object target, HashSet<string> paths, bool wasEdited)
        {
            var fields = target == null ? new List<LiveValue>() : Observations.At(target, paths, new EditorHost(null));
            foreach (var field in fields)
            {
                try
                {
                    Observations.Announce(field, wasEdited);
                }
                catch (Exception error) when (error is not OutOfMemoryException)
                {
                    Debug.LogException(error);
                }
            }

            return fields;
        }

        private static HashSet<string> PathsOf(Object target, Dictionary<Object, HashSet<string>> all) =>
            all.TryGetValue(target, out var paths) ? paths : all[target] = new HashSet<string>();
    }
}
