using System;
using System.Globalization;
using System.Text;

namespace Tenon.Storage
{
    /// <summary>The names of the classes that wrap a <c>StableReference</c>'s value. The generator compiles this file too.</summary>
    internal static class StableNames
    {
        public const string Namespace = "Tenon.Stable";

        /// <summary>The class that marks the assembly which holds the wrappers of others.</summary>
        public const string Host = Namespace + ".Host";

        private const string Prefix = Namespace + ".Id_";

        /// <summary>A <c>[Guid]</c> as an id, in one spelling.</summary>
        public static string IdOfGuid(string text) => Guid.TryParse(text, out var guid) ? guid.ToString("D") : text;

        /// <summary>The wrapper's full name. ASCII letters and digits stay; any other character is <c>_2d</c> or <c>_u00e9</c>.</summary>
        public static string WrapperOf(string id)
        {
            var name = new StringBuilder(Prefix);
            foreach (var c in id)
            {
                if (c < 128 && char.IsLetterOrDigit(c))
                    name.Append(c);
                else
                    name.Append(c < 128 ? "_" : "_u").Append(((int)c).ToString(c < 128 ? "x2" : "x4", CultureInfo.InvariantCulture));
            }

            return name.ToString();
        }

        /// <summary>The id in a wrapper's full name; null for any other name.</summary>
        public static string? IdOf(string fullName)
        {
            if (!fullName.StartsWith(Prefix, StringComparison.Ordinal))
                return null;
            var parts = fullName.Substring(Prefix.Length).Split('_');
            var id = new StringBuilder(parts[0]);
            for (var i = 1; i < parts.Length; i++)
            {
                var (start, digits) = parts[i].Length > 0 && parts[i][0] == 'u' ? (1, 4) : (0, 2);
                if (parts[i].Length < start + digits
                    || !int.TryParse(parts[i].Substring(start, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture,
                        out var code))
                {
                    return null;
                }

                id.Append((char)code).Append(parts[i].Substring(start + digits));
            }

            return id.ToString();
        }
    }
}
