using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace Tenon.Aliasing
{
    /// <summary>A word or a quoted string, and where it stands in its line.</summary>
    internal readonly struct Word
    {
        public Word(string text, int start, int end, bool isQuoted) => (Text, Start, End, IsQuoted) = (text, start, end, isQuoted);

        public string Text { get; }

        public int Start { get; }

        public int End { get; }

        public bool IsQuoted { get; }
    }

    /// <summary>One line split into words. The game and <c>tenon check</c> both read commands through this class.</summary>
    internal sealed class CommandLine
    {
        private const string Escaped = "\"\\\n\t";
        private const string Escapes = "\"\\nt";

        private readonly string _source;

        /// <summary>Reads a line, or the part of it from <paramref name="start"/> up to <paramref name="closer"/>.</summary>
        public CommandLine(string text, string source, int number, int start = 0, string closer = "")
        {
            (_source, Number) = (source, number);
            bool IsAt(int index, string mark) => mark.Length > 0 && string.CompareOrdinal(text, index, mark, 0, mark.Length) == 0;
            bool EndsWord(int index) => index == text.Length || IsSpace(text[index]) || IsAt(index, closer);

            for (End = start; Error == null;)
            {
                while (End < text.Length && IsSpace(text[End]))
                    End++;
                if (EndsWord(End) || IsAt(End, "//") || (Words.Count == 0 && text[End] == '#'))
                    break;
                var first = End;
                if (text[first] == '"')
                {
                    ReadQuoted(text);
                    if (Error == null && !EndsWord(End))
                        Error = At(End, "A space must follow a closing quote. Write a quote inside the text as \\\".");
                    continue;
                }

                while (!EndsWord(End))
                    End++;
                Words.Add(new Word(text[first..End], first, End, isQuoted: false));
            }
        }

        public int Number { get; }

        /// <summary>The command, then its arguments.</summary>
        public List<Word> Words { get; } = new();

        /// <summary>Where reading stopped.</summary>
        public int End { get; private set; }

        /// <summary>Why the rest of the line cannot be split; null where it can.</summary>
        public CommandException? Error { get; private set; }

        public bool IsBlank => Words.Count == 0 && Error == null;

        /// <summary>The lines that are not blank or comments.</summary>
        public static IEnumerable<CommandLine> AllIn(string text, string source, int firstLine) =>
            (text ?? throw new ArgumentNullException(nameof(text))).Replace("\r\n", "\n").TrimStart('\uFEFF').Split('\n', '\r')
            .Select((line, index) => new CommandLine(line, source, firstLine + index)).Where(line => !line.IsBlank);

        /// <summary>Whether a text reads back as itself without quotes.</summary>
        public static bool IsPlain(string text) => new CommandLine(text, "", 1).Words is { Count: 1 } words && words[0].Text == text;

        public static string Quote(string text) => "\"" + string.Concat(text.Select(character =>
            Escaped.IndexOf(character) is >= 0 and var index ? "\\" + Escapes[index] : character.ToString())) + "\"";

        public CommandException At(int offset, string reason, Exception? cause = null) => new(_source, Number, offset + 1, reason, cause);

        private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

        private void ReadQuoted(string text)
        {
            var (start, content) = (End++, new StringBuilder());
            for (; End < text.Length && text[End] != '"'; End++)
            {
                if (text[End] != '\\' || End + 1 == text.Length)
                {
                    content.Append(text[End]);
                }
                else if (Escapes.IndexOf(text[++End]) is >= 0 and var index)
                {
                    content.Append(Escaped[index]);
                }
                else
                {
                    Error = At(End - 1, $"'\\{text[End]}' means nothing. Write a backslash as \\\\.");
                    return;
                }
            }

            if (End == text.Length)
                Error = At(start, "This quote is not closed on its line.");
            else
                Words.Add(new Word(content.ToString(), start, ++End, isQuoted: true));
        }
    }
}
