using System;

namespace Tenon
{
    /// <summary>
    /// Lets a line of text call this method through a <c>CommandRunner</c>. Parameters may be strings, numbers, bools, enums, vectors,
    /// colours, an <see cref="AliasId"/>, or a class or an array of one, which is filled from an alias. An array that comes last takes
    /// all further words. A method that takes time returns a <c>Task</c>, <c>ValueTask</c> or <c>IEnumerator</c>, and one that answers
    /// a question returns <c>bool</c>.
    /// </summary>
    [AttributeUsage(AttributeTargets.Method, Inherited = false)]
    public sealed class CommandAttribute : Attribute
    {
        /// <summary>Sets the word that calls the method; by default it is the method's name. Letter case does not count.</summary>
        public CommandAttribute(string? name = null) => Name = name;

        /// <summary>The word that calls the method; null for the method's name.</summary>
        public string? Name { get; }
    }
}
