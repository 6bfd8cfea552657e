using System;
using System.Collections.Generic;

namespace Tenon.Model.Tools
{
    /// <summary>Actions with their opposites. Another undo system keeps only <see cref="Done"/>, and this one follows it.</summary>
    internal sealed class CommandHistory
    {
        private readonly List<(Action Do, Action Undo)> _commands = new List<(Action, Action)>();
        private bool _isBusy;

        /// <summary>How many commands are in effect.</summary>
        public int Done { get; private set; }

        /// <summary>Runs a command, and forgets those that could be redone. One that throws changes nothing here.</summary>
        public void Run(Action action, Action undo)
        {
            if (_isBusy)
                throw new InvalidOperationException("A command cannot start another, which would run twice on redo. Call its action.");
            Busy(action);
            _commands.RemoveRange(Done, _commands.Count - Done);
            _commands.Add((action, undo));
            Done++;
        }

        /// <summary>Undoes or redoes commands in order. One that throws is reported and counts, so both histories stay in step.</summary>
        public void MoveTo(int done, Action<Exception> report)
        {
            done = Math.Clamp(done, 0, _commands.Count);
            while (Done != done && !_isBusy)
            {
                try
                {
                    Busy(Done > done ? _commands[--Done].Undo : _commands[Done++].Do);
                }
                catch (Exception error) when (error is not OutOfMemoryException)
                {
                    report(error);
                }
            }
        }

        private void Busy(Action action)
        {
            _isBusy = true;
            try
            {
                action();
            }
            finally
            {
                _isBusy = false;
            }
        }
    }
}
