using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>New text for a range of a file's bytes. Every edit of a file, by any command, comes down to these.</summary>
    internal readonly struct Splice
    {
        /// <summary>What stands between two words: a space, or the line break that replaces one.</summary>
        private static readonly Regex Separator = new Regex(@"([ \t]*\r?\n[ \t]*| )");

        public Splice(int start, int end, string text)
        {
            Start = start;
            End = end;
            Text = text;
        }

        /// <summary>The offset of the bytes that are replaced.</summary>
        public int Start { get; }

        public int End { get; }

        public string Text { get; }

        /// <summary>A part of a text, with the splices that lie in it. They must be in order.</summary>
        /// <exception cref="InvalidOperationException">Two splices concern the same bytes.</exception>
        public static byte[] Apply(Utf8Text text, int start, int end, IReadOnlyList<Splice> splices)
        {
            var result = new byte[Math.Max(
                0, end - start + splices.Sum(splice => Encoding.UTF8.GetByteCount(splice.Text) - (splice.End - splice.Start)))];
            var length = 0;
            for (var i = 1; i < splices.Count; i++)
            {
                if (splices[i].Start < splices[i - 1].End)
                    throw new InvalidOperationException($"Two edits overlap in line {text.LineAt(splices[i].Start)}.");
            }

            foreach (var splice in splices)
            {
                Buffer.BlockCopy(text.Bytes, start, result, length, splice.Start - start);
                length += splice.Start - start;
                length += Encoding.UTF8.GetBytes(splice.Text, 0, splice.Text.Length, result, length);
                start = splice.End;
            }

            Buffer.BlockCopy(text.Bytes, start, result, length, end - start);
            return result;
        }

        /// <summary>The edited file, in the encoding that it was saved with.</summary>
        public static byte[] Apply(Utf8Text text, IReadOnlyList<Splice> splices) => text.ToSavedForm(Apply(text, 0, text.Length, splices));

        /// <inheritdoc cref="OfValue"/>
        public static Splice OfKey(YamlNode node, string key) => new Splice(
            node.Token.EntryStart, node.Token.EntryStart + node.Token.KeyLength, Format(node.RawKey, node.Key, key, IsInFlow(node)));

        /// <summary>
        /// Gives a key or scalar another text. Line breaks stay where they are and quotes change only if they must, so that giving the
        /// first text again brings back the first bytes.
        /// </summary>
        public static Splice OfValue(YamlNode scalar, string text)
        {
            var (start, end) = (scalar.Token.Start, scalar.Token.End);
            var space = start == end && scalar.File.Text.Bytes[start - 1] == ':' ? " " : "";
            return new Splice(start, end, space + Format(scalar.Raw, scalar.Text, text, IsInFlow(scalar)));
        }

        private static string Format(ReadOnlySpan<byte> bytes, string before, string after, bool inFlow)
        {
            var raw = Utf8Text.Decode(bytes);
            var (quote, usual, needed) =
                (QuoteOf(raw), QuoteOf(YamlScalar.Format(before, inFlow)), QuoteOf(YamlScalar.Format(after, inFlow)));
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

        private static bool IsInFlow(YamlNode node) => node.Parent is { Exists: true } parent && parent.IsFlow;
    }
}
