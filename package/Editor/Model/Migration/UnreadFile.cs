using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Tells whether a file that cannot be parsed may be affected.</summary>
    internal static class UnreadFile
    {
        /// <summary>Unity saves these as binary in every project. They hold no scripts' data, tags or parameters.</summary>
        private static readonly string[] EngineData = { "LightingDataAsset\0", "NavMeshData\0", "TerrainData\0" };

        /// <summary>The old names that the file holds; all of them where its content cannot be seen.</summary>
        public static IEnumerable<string> NamesIn(Asset asset, UnverifiedReason cause, Rewrite rewrite)
        {
            if (cause == UnverifiedReason.LfsPointer || asset.Stamp.Length > AssetReader.MaxLength)
                return rewrite.MayAffect(asset) ? rewrite.OldNames : Enumerable.Empty<string>();
            if (cause == UnverifiedReason.BinaryFile && !rewrite.MayAffect(asset))
                return Enumerable.Empty<string>();
            try
            {
                // A binary file has the names of its fields, and its strings, as plain UTF-8.
                var bytes = asset.ReadBytes();
                var text = cause == UnverifiedReason.BinaryFile ? bytes : Utf8Text.From(bytes).Bytes;
                var isEngineData = cause == UnverifiedReason.BinaryFile && asset.HasExtension(".asset")
                    && EngineData.Any(name => Holds(text, name));
                return rewrite.OldNames.Where(name => !isEngineData && Mentions(text, name)).ToArray();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return rewrite.MayAffect(asset) ? rewrite.OldNames : Enumerable.Empty<string>();
            }
        }

        /// <summary>Whether some bytes may hold a name, in any of the ways that files write it.</summary>
        public static bool Mentions(ReadOnlySpan<byte> text, string name)
        {
            foreach (var word in WrittenForms(name))
            {
                if (Holds(text, word))
                    return true;
            }

            return false;
        }

        // A line may be broken at any space, a class's namespace may stand apart, and a class of a DLL is stored as a number.
        private static string[] WrittenForms(string name)
        {
            var word = name.Split(' ').OrderByDescending(part => part.Length).First();
            word = word.Split('.', '/').LastOrDefault(part => part.Length > 0) ?? word;
            return new[]
            {
                word, word.Replace("'", "''"), YamlScalar.DoubleQuote(word)[1..^1],
                "fileID: " + ScriptId.OfCompiledClass(name).ToString(CultureInfo.InvariantCulture),
            };
        }

        // Only the start of the word is checked, since in a binary file any byte can follow a string.
        private static bool Holds(ReadOnlySpan<byte> text, string word)
        {
            var bytes = Encoding.UTF8.GetBytes(word);
            for (int at = 0, found; (found = text.Slice(at).IndexOf(bytes)) >= 0; at += found + 1)
            {
                if (at + found == 0 || text[at + found - 1] is var before && (before >= 0x80 || !char.IsLetterOrDigit((char)before)))
                    return true;
            }

            return false;
        }
    }
}
