using System;
using System.Linq;

namespace Tenon.Model.Text
{
    /// <summary>
    /// A pattern over project-relative paths, in any letter case: <c>*</c> and <c>?</c> match within a name and <c>**</c> matches
    /// any run of folders. A pattern that matches a folder matches all that it holds; one without <c>/</c> matches at any depth.
    /// </summary>
    internal sealed class PathPattern
    {
        private readonly string[] _names;

        public PathPattern(string pattern)
        {
            pattern = pattern.Trim().Replace('\\', '/').TrimEnd('/');
            var names = pattern.Split('/').Where(name => name is not ("" or "."));
            _names = (pattern.Contains('/') ? names : names.Prepend("**")).ToArray();
        }

        /// <summary>Reads a list of patterns from settings. An empty one would match everything, and is refused.</summary>
        public static PathPattern[] AllIn(JsonValue section, string key) => section.GetArray(key)
            .Select(item => item.Expect(JsonKind.String).Text.Trim(' ', '/', '\\', '.').Length > 0
                ? new PathPattern(item.Text) : throw item.Error("A pattern must name a file or folder."))
            .ToArray();

        public bool Matches(string path)
        {
            var names = path.Split('/');
            return Match(_names.Length, names.Length, p => _names[p] == "**", (p, n) => NameMatches(_names[p], names[n]), allowRest: true);
        }

        private static bool NameMatches(string pattern, string name) => Match(
            pattern.Length,
            name.Length,
            p => pattern[p] == '*',
            (p, n) => pattern[p] == '?' || char.ToUpperInvariant(pattern[p]) == char.ToUpperInvariant(name[n]),
            allowRest: false);

        // Going back only to the latest wildcard is enough, and keeps the time polynomial.
        private static bool Match(int patternLength, int length, Func<int, bool> isWildcard, Func<int, int, bool> same, bool allowRest)
        {
            int p = 0, n = 0, wildcard = -1, resume = 0;
            while (n < length)
            {
                if (p == patternLength && allowRest)
                    return true;
                if (p < patternLength && isWildcard(p))
                    (wildcard, resume) = (p++, n);
                else if (p < patternLength && same(p, n))
                    (p, n) = (p + 1, n + 1);
                else if (wildcard >= 0)
                    (p, n) = (wildcard + 1, ++resume);
                else
                    return false;
            }

            while (p < patternLength && isWildcard(p))
                p++;
            return p == patternLength;
        }
    }
}
