using System;
using System.Collections.Generic;

namespace Tenon.Model.Data
{
    internal enum TermKind
    {
        /// <summary>A bool, a string, null, an integer as a decimal, or a double.</summary>
        Constant,

        /// <summary>A name, of its one operand if it has one. Binding turns it into one of the next five.</summary>
        Name,
        Owner,
        Local,
        Member,
        Type,

        /// <summary>
        /// Something that needs no schema, such as <c>Count</c> or <c>HasFlag</c>. Its operands are the receiver and the arguments.
        /// </summary>
        BuiltIn,
        Index,
        Unary,
        Binary,
        Conditional,

        /// <summary><c>a is b</c>, where b is a type or a constant.</summary>
        Is,
        Array,

        /// <summary>In an initializer, a new object: its constructor's arguments or an array's length, and its items as operands.</summary>
        New,
    }

    /// <summary>A part of an expression. This folder is compiled into the analyzer too, so it keeps to .NET Standard 2.0.</summary>
    internal sealed class Term
    {
        public Term(TermKind kind, string text, int position, params Term[] operands)
        {
            Kind = kind;
            Text = text;
            Position = position;
            Operands = operands;
        }

        public TermKind Kind { get; set; }

        /// <summary>The name or the operator.</summary>
        public string Text { get; }

        public int Position { get; }

        public IReadOnlyList<Term> Operands { get; set; }

        /// <summary>Null for a name that is not called.</summary>
        public IReadOnlyList<Term>? Arguments { get; set; }

        /// <summary>A constant's value, or what the binder found for a member or type.</summary>
        public object? Value { get; set; }
    }

    /// <summary>What is wrong with an attribute's text.</summary>
    internal sealed class ExpressionException : Exception
    {
        public ExpressionException(string message, int position, string wrong = "", string? suggestion = null)
            : base(message + (suggestion == null ? "" : $". Did you mean '{suggestion}'?"))
        {
            Position = position;
            Wrong = wrong;
            Suggestion = suggestion;
        }

        public int Position { get; }

        /// <summary>The name at <see cref="Position"/> that <see cref="Suggestion"/> would replace.</summary>
        public string Wrong { get; }

        public string? Suggestion { get; }
    }
}
