using System.Linq;
using Tenon.Model.Schema;

namespace Tenon.Model.Data
{
    /// <summary>Sentences that tell the user which command to run. A command ends its message, so that it can be copied.</summary>
    internal static class Hints
    {
        public const string Merge = "Choose another name, or add --merge to make the two one.";

        public const string Fix = " To repair it, run: tenon fix";

        public static string Rename(string kind, string from, string to) =>
            from.Length == 0 || to.Length == 0 ? "" : " If it was renamed, run: " + Command(kind, from, to);

        public static string RenameMember(string kind, TypeRef owner, string from, string to) =>
            Rename(kind, $"{TypeRef.ForPeople(owner.FullName)}.{from}", to);

        public static string RenameType(TypeRef from, TypeRef to) =>
            Rename("type", TypeRef.ForPeople(from.FullName), TypeRef.ForPeople(to.FullName))
            + (from.Assembly == to.Assembly ? "" : $" --from-assembly {Quote(from.Assembly)} --assembly {Quote(to.Assembly)}");

        private static string Command(string kind, string from, string to) =>
            $"tenon rename {kind} {(from.StartsWith('-') || to.StartsWith('-') ? "-- " : "")}{Quote(from)} {Quote(to)}";

        // Double quotes work in every shell, for text in which none of them expands anything.
        private static string Quote(string word) =>
            word.All(character => char.IsLetterOrDigit(character) || "._-/".Contains(character)) ? word
            : word.Any("\"$`\\!%".Contains) ? $"'{word.Replace("'", @"'\''")}'"
            : $"\"{word}\"";
    }
}
