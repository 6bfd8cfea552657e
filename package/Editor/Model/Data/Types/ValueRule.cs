using System;

namespace Tenon.Editors
{
    /// <summary>The base of <see cref="ValueRule{T}"/>, which is the class to derive from.</summary>
    public abstract class ValueRule
    {
        private protected ValueRule()
        {
        }

        /// <summary>How grave a failure is.</summary>
        public virtual MessageKind Kind => MessageKind.Error;

        internal abstract Type Type { get; }

        internal abstract string? Run(object value);
    }

    /// <summary>
    /// A rule for every saved value, component or asset of a type, with no attribute needed. The editor finds each class that derives
    /// from this one, and runs it in the inspector and the Problems window.
    /// </summary>
    public abstract class ValueRule<T> : ValueRule
    {
        internal sealed override Type Type => typeof(T);

        /// <summary>Returns what is wrong with a value, which is never null, or null if all is well.</summary>
        public abstract string? Check(T value);

        internal sealed override string? Run(object value) => Check((T)value);
    }
}
