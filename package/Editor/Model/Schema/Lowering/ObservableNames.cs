using System;

namespace Tenon.Model.Schema
{
    /// <summary>The names of what is generated for an <c>[Observable]</c> field.</summary>
    internal static class ObservableNames
    {
        public const string Mark = "Tenon.ObservableAttribute";

        /// <param name="field">The field's name.</param>
        /// <param name="chosen">The name that the attribute gives, if any.</param>
        public static string PropertyOf(string field, string? chosen)
        {
            var name = (field.StartsWith("m_", StringComparison.Ordinal) ? field.Substring(2) : field).TrimStart('_');
            return chosen ?? (name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name.Substring(1));
        }

        public static string EventOf(string property) => property + "Changed";

        /// <summary>The field that holds the listeners.</summary>
        public static string ListenersOf(string field) => "__tenonListeners_" + field;
    }
}
