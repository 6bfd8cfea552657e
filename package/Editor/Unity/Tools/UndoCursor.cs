using System;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>The one number that Unity records for all commands. When Unity puts it back, the commands follow.</summary>
    internal sealed class UndoCursor : ScriptableObject
    {
        private static CommandHistory s_history = new CommandHistory();
        private static UndoCursor? s_cursor;

        [SerializeField] internal int done;

        public static void Run(string name, Action action, Action undo)
        {
            var cursor = s_cursor != null ? s_cursor : Begin();

            // An undo step can also be dropped, as with Escape, which need not be announced.
            Follow(default);
            s_history.Run(action, undo);
            Undo.RegisterCompleteObjectUndo(new UnityEngine.Object[] { cursor }, name);
            cursor.done = s_history.Done;
        }

        private static UndoCursor Begin()
        {
            End();
            s_cursor = CreateInstance<UndoCursor>();
            s_cursor.hideFlags = HideFlags.HideAndDontSave;
            Undo.undoRedoEvent += Follow;
            AssemblyReloadEvents.beforeAssemblyReload += End;
            return s_cursor;
        }

        private static void Follow(in UndoRedoInfo undo)
        {
            if (s_cursor != null)
                s_history.MoveTo(s_cursor.done, Debug.LogException);
        }

        // Delegates do not outlive a reload, and their steps would stay in the Edit menu and do nothing.
        private static void End()
        {
            Undo.undoRedoEvent -= Follow;
            AssemblyReloadEvents.beforeAssemblyReload -= End;
            if (s_cursor != null)
            {
                Undo.ClearUndo(s_cursor);
                DestroyImmediate(s_cursor);
            }

            (s_cursor, s_history) = (null, new CommandHistory());
        }
    }
}
