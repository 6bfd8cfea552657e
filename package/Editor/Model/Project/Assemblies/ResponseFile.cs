using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>The symbols and references in a file of compiler options.</summary>
    internal sealed class ResponseFile
    {
        private static readonly char[] Separators = { ';', ',', ' ' };

        private readonly ILookup<string, string> _options;

        /// <summary>Reads a file. One that is absent or cannot be opened has no options.</summary>
        public ResponseFile(string? path)
        {
            var text = "";
            try
            {
                if (path != null && new FileInfo(path).Length is > 0 and < JsonFile.MaxLength)
                    text = Utf8Text.Read(path).ToString();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                // Code under the symbols that it would define counts as unread, so nothing is reported wrongly.
            }

            _options = text.Split('\n')
                .Where(line => !line.TrimStart().StartsWith('#') && line.Contains(':'))
                .SelectMany(line =>
                    Regex.Matches(line, @"(?:^|\s)[-/](d|define|r|reference):(?:""([^""]*)""|(\S+))", RegexOptions.IgnoreCase)
                        .Cast<Match>())
                .ToLookup(match => match.Groups[1].Value.Substring(0, 1),
                    match => match.Groups[2].Value + match.Groups[3].Value, StringComparer.OrdinalIgnoreCase);
        }

        public IEnumerable<string> Defines => _options["d"].SelectMany(SplitSymbols);

        public IEnumerable<string> References => _options["r"];

        public static string[] SplitSymbols(string symbols) => symbols.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
    }
}
