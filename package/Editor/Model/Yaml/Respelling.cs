using System;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// Another text for one key or scalar. Line breaks stay where they are and quotes change only if they must, so that giving the
    /// first text again brings back the first bytes.
    /// </summary>
    internal readonly struct Respelling
    {
        /// <summary>What stands between two words: a space, or the line break that replaces one.</summary>
        private static readonly Regex Separator = new Regex(@"([ \t]*\r?\n[ \t]*| )");

        public Respelling(int start, int end, string text)
        {
            Start = start;
            End = end;
            Text = text;
        }

        /// <summary>The offset of the bytes that are replaced.</summary>
        public int Start { get; }

        public int End { get; }

        public string Text { get; }

        public static Respelling OfKey(YamlNode node, string key) => new Respelling(
            node.Token.EntryStart, node.Token.EntryStart + node.Token.KeyLength, Spell(node.RawKey, node.Key, key, IsInFlow(node)));

        public static Respelling OfValue(YamlNode scalar, string text)
        {
            var (start, end) = (scalar.Token.Start, scalar.Token.End);
            var space = start == end && scalar.File.Text.Bytes[start - 1] == ':' ? " " : "";
            return new Respelling(start, end, space + Spell(scalar.Raw, scalar.Text, text, IsInFlow(scalar)));
        }

        private static string Spell(ReadOnlySpan<byte> bytes, string before, string after, bool inFlow)
        {
            var raw = Utf8Text.Decode(bytes);
            var (quote, usual, needed) =
                (QuoteOf(raw), QuoteOf(YamlScalar.Spell(before, inFlow)), QuoteOf(YamlScalar.Spell(after, inFlow)));
            var newQuote = quote == usual || Strength(needed) > Strength(quote) ? needed : quote;

            // Words and separators alternate here.
            var parts = Separator.Split(raw.Substring(quote.Length, raw.Length - 2 * quote.Length));
            var (oldWords, newWords) = (before.Split(' '), after.Split(' '));
            if (parts.Length != 2 * oldWords.Length - 1 || newWords.Any(word => word.Length == 0))
                return newQuote + Escape(after, newQuote) + newQuote;
            var result = new StringBuilder(newQuote);
            for (var i = 0; i < newWords.Length; i++)
            {
                var isOld = i < oldWords.Length;
                result.Append(i == 0 ? "" : isOld ? parts[2 * i - 1] : " ");
                result.Append(isOld && quote == newQuote && oldWords[i] == newWords[i] ? parts[2 * i] : Escape(newWords[i], newQuote));
            }

            return result.Append(newQuote).ToString();
        }

        private static string QuoteOf(string spelled) => spelled.Length >= 2 && spelled[0] is '\'' or '"' ? spelled.Substring(0, 1) : "";

        private static int Strength(string quote) => quote == "\"" ? 2 : quote.Length;

        private static string Escape(string text, string quote) =>
            quote == "\"" ? YamlScalar.DoubleQuote(text)[1..^1] : quote == "'" ? text.Replace("'", "''") : text;

        // Asking for the parent would take time in proportion to the length of each list on the way.
        private static bool IsInFlow(YamlNode node)
        {
            var (text, at) = (node.File.Text, node.Token.End);
            while (at < text.Length && text.Bytes[at] <= ' ')
                at++;
            return at < text.Length && text.Bytes[at] is (byte)',' or (byte)'}' or (byte)']';
        }
    }
}
