using System;

namespace Tenon
{
    /// <summary>A line of commands is wrong, or its method threw. The message reads <c>source:line:column: reason</c>.</summary>
    public sealed class CommandException : TenonException
    {
        internal CommandException(string source, int line, int column, string reason, Exception? cause = null)
            : base(FormattableString.Invariant($"{source}{(source.Length == 0 ? "" : ":")}{line}:{column}: {reason}"), cause) =>
            (Line, Column, Reason) = (line, column, reason);

        /// <summary>The line, from 1.</summary>
        public int Line { get; }

        /// <summary>The column of the word at fault, from 1.</summary>
        public int Column { get; }

        /// <summary>The message without the position.</summary>
        public string Reason { get; }
    }
}
