using System;

namespace Tenon.Editors
{
    /// <summary>Puts a change that Unity cannot record, such as one to a file or a plain object, into Unity's undo history.</summary>
    public static class UndoCommand
    {
        /// <summary>
        /// Runs <paramref name="action"/> now and on each redo, and <paramref name="undo"/> on each undo. It joins the present undo
        /// step, with whatever else the same click records. The history of commands ends when scripts are reloaded.
        /// </summary>
        /// <param name="name">What the Edit menu calls it.</param>
        /// <param name="action">The change. It must not call Unity's <c>Undo</c>. If it throws now, nothing is recorded.</param>
        /// <param name="undo">Its opposite. What either throws during an undo or redo is logged.</param>
        /// <exception cref="InvalidOperationException">It is called from another command's action.</exception>
        public static void Run(string name, Action action, Action undo) => UndoCursor.Run(
            name ?? throw new ArgumentNullException(nameof(name)),
            action ?? throw new ArgumentNullException(nameof(action)),
            undo ?? throw new ArgumentNullException(nameof(undo)));
    }
}
