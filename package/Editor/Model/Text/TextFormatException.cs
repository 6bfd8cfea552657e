namespace Tenon.Model.Text
{
    /// <summary>Text that cannot be read, with the position at which reading stopped.</summary>
    internal sealed class TextFormatException : TenonException
    {
        public TextFormatException(string reason, int line, int column)
            : base($"Line {line}, column {column}: {reason}")
        {
            Reason = reason;
            Line = line;
            Column = column;
        }

        /// <summary>What is wrong, without the position.</summary>
        public string Reason { get; }

        public int Line { get; }

        public int Column { get; }
    }
}
