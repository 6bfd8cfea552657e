using System.Collections.Generic;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>The keys under which a member of some name is stored.</summary>
    internal static class FieldKeys
    {
        /// <summary>The name in the source.</summary>
        public static string MemberOf(SavedField field) => MemberOf(field.Declaration.Name);

        /// <summary>The name in the source that a key stands for.</summary>
        public static string MemberOf(string key) => PropertyPath.ForPeople(key);

        /// <summary>The key that a field would have under another name. A name that is spelled as a key stays as it is.</summary>
        public static string Renamed(SavedField field, string name) =>
            field.Declaration.Name.StartsWith('<') && !name.StartsWith('<') ? FieldSchema.BackingFieldOf(name) : name;

        /// <summary>The keys that a field's data may have from when it had another name, as a field or as an auto-property.</summary>
        public static IEnumerable<string> Former(SavedField field, string name) =>
            name.StartsWith('<') ? new[] { name } : new[] { name, FieldSchema.BackingFieldOf(name) };
    }
}
