using System;
using System.Collections.Generic;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>
    /// The keys under which a member is stored: its name, an auto-property's backing field, or the generated field of a
    /// <c>[Serialize]</c> member, which loads from the other two as well.
    /// </summary>
    internal static class FieldKeys
    {
        private const string Prefix = SchemaLowering.KeyPrefix;

        /// <summary>The name in the source.</summary>
        public static string MemberOf(SavedField field) => field.Member.MemberName;

        /// <summary>The name in the source that a key stands for.</summary>
        public static string MemberOf(string key) =>
            key.StartsWith(Prefix, StringComparison.Ordinal) ? key.Substring(Prefix.Length) : PropertyPath.ForPeople(key);

        /// <summary>Each key of a field, with what it becomes when the code gives the field another name.</summary>
        public static Dictionary<string, string> To(SavedField field, string name)
        {
            var isSpelledOut = name.StartsWith('<') || name == field.Member.MemberName;
            var keys = new Dictionary<string, string>
            {
                [field.Member.Name] = field.Member.Name.StartsWith('<') && !isSpelledOut ? FieldSchema.BackingFieldOf(name) : name,
            };
            if (field.Shape != null)
                keys[field.Declaration.Name] = Prefix + PropertyPath.ForPeople(name);
            return keys;
        }

        /// <summary>Each key that a field may have had under an earlier name, with what it is now.</summary>
        public static Dictionary<string, string> From(SavedField field, string name)
        {
            var keys = new Dictionary<string, string> { [name] = field.Member.Name };
            if (!name.StartsWith('<'))
                keys[FieldSchema.BackingFieldOf(name)] = field.Member.Name;
            if (field.Shape != null)
                keys[Prefix + MemberOf(name)] = field.Declaration.Name;
            keys.Remove(field.Member.Name);
            keys.Remove(field.Declaration.Name);
            return keys;
        }
    }
}
