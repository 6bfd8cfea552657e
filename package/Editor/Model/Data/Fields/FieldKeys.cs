using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>
    /// The keys under which a member is stored: its name, an auto-property's backing field, or the generated field of a
    /// <c>[Serialize]</c> member, which loads from the other two as well. A member that Unity has come to save itself may have
    /// data left under the key of a generated field, which nothing loads.
    /// </summary>
    internal static class FieldKeys
    {
        private const string Prefix = SchemaLowering.KeyPrefix;

        /// <summary>The name in the source.</summary>
        public static string MemberOf(SavedField field) => field.Member.MemberName;

        /// <summary>The name in the source that a key stands for.</summary>
        public static string MemberOf(string key) => IsExtended(key) ? key.Substring(Prefix.Length) : PropertyPath.ForPeople(key);

        /// <summary>Whether a key is that of a generated field.</summary>
        public static bool IsExtended(string key) => key.StartsWith(Prefix, StringComparison.Ordinal);

        /// <summary>The key of the generated field for a member's name, or for another of its keys.</summary>
        public static string Extended(string name) => Prefix + MemberOf(name);

        /// <summary>The keys that are a member's by its name and attributes, and that Unity does not load it from by itself.</summary>
        public static IEnumerable<string> Unloaded(FieldSchema member) => member.TenonFormerNames
            .SelectMany(name => new[] { name, FieldSchema.BackingFieldOf(name) })
            .Concat(member.TenonFormerNames.Concat(member.FormerNames).Append(member.Name).Select(Extended));

        /// <summary>The saved fields that the data under a key is meant for, one for each member.</summary>
        public static SavedField[] Claiming(SavedLayout layout, string key)
        {
            var claims = layout.Saved.Where(field => field.Declaration.Name == key || field.Declaration.FormerNames.Contains(key)
                || (field.Shape == null && Unloaded(field.Member).Contains(key))).ToArray();

            // A namesake at another level of the class has no claim to a field's own key. A member whose type is not on disk is
            // in the layout twice, as saved by Unity and by Tenon.
            var isOwn = claims.Any(field => field.Declaration.Name == key);
            return claims.Where(field => !isOwn || field.Declaration.Name == key || MemberOf(field) != MemberOf(key))
                .GroupBy(field => field.Member)
                .Select(same => same.FirstOrDefault(field => field.Shape != null == IsExtended(key)) ?? same.First()).ToArray();
        }

        /// <summary>A clause about a key that several fields claim.</summary>
        public static string Shared(SavedLayout layout, string key, IEnumerable<SavedField> claims) =>
            $"{string.Join(" and ", claims.Select(field => $"{layout.Lineage.Type}.{MemberOf(field)}"))} share the name "
            + $"'{PropertyPath.ForPeople(key)}'";

        /// <summary>Each key of a field, with what it becomes when the code gives the field another name.</summary>
        public static Dictionary<string, string> To(SavedField field, string name)
        {
            var isSpelledOut = name.StartsWith('<') || name == field.Member.MemberName;
            var keys = new Dictionary<string, string>
            {
                [field.Member.Name] = field.Member.Name.StartsWith('<') && !isSpelledOut ? FieldSchema.BackingFieldOf(name) : name,
            };
            keys[Prefix + MemberOf(field)] = field.Shape != null ? Prefix + PropertyPath.ForPeople(name) : keys[field.Member.Name];
            return keys;
        }

        /// <summary>Each key that a field may have had under an earlier name, with what it is now.</summary>
        public static Dictionary<string, string> From(SavedField field, string name)
        {
            var keys = new Dictionary<string, string> { [name] = field.Member.Name };
            if (!name.StartsWith('<'))
                keys[FieldSchema.BackingFieldOf(name)] = field.Member.Name;
            keys[Extended(name)] = field.Declaration.Name;
            keys.Remove(field.Member.Name);
            keys.Remove(field.Declaration.Name);
            return keys;
        }
    }
}
