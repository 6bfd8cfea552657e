using System;

namespace Tenon
{
    /// <summary>A part of the input that loading left out.</summary>
    public sealed class SkippedData
    {
        internal SkippedData(string name, Type declaredType, int position, string message)
        {
            Name = name;
            DeclaredType = declaredType;
            Position = position;
            Message = message;
        }

        /// <summary>The unknown type's or member's name, as the file has it.</summary>
        public string Name { get; }

        /// <summary>The type that an unknown type stood in for, or the type that lacks an unknown member.</summary>
        public Type DeclaredType { get; }

        /// <summary>The byte offset in the input; for JSON, in its UTF-8 form.</summary>
        public int Position { get; }

        /// <summary>A sentence for a log.</summary>
        public string Message { get; }

        /// <summary>Returns <see cref="Message"/>.</summary>
        public override string ToString() => Message;
    }
}
