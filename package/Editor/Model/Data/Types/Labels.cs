using System.Text.RegularExpressions;

namespace Tenon.Model.Data
{
    internal static class Labels
    {
        private static readonly Regex Prefix = new Regex(@"^(m_|k(?=\p{Lu})|_+)(?=.)");
        private static readonly Regex WordStart = new Regex(
            @"(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\d)(?=\p{Lu}\p{Ll})|(?<=.)_+(?=.)");

        /// <summary>A member's name as Unity shows it: <c>m_maxHP2</c> is "Max HP2".</summary>
        public static string Of(string name)
        {
            var words = WordStart.Replace(Prefix.Replace(name.Replace(">k__BackingField", "").TrimStart('<'), ""), " ");
            return words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words.Substring(1);
        }
    }
}
