using System;
using System.Collections.Generic;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>Reads a project's JSON files.</summary>
    internal static class JsonFile
    {
        public const int MaxLength = 256 << 20;

        /// <summary>Reads a file with <paramref name="read"/>; where that fails, adds a problem and returns null.</summary>
        public static T? Read<T>(string path, string fullPath, Func<JsonValue, T> read, ICollection<FileProblem> problems)
            where T : class
        {
            Utf8Text? text = null;
            try
            {
                var length = new FileInfo(fullPath).Length;
                if (length > MaxLength)
                    throw new TextFormatException("The file is larger than 256 MiB, which is the most that Tenon reads of JSON.", 1, 1);
                text = length == 0 ? Utf8Text.From("") : Utf8Text.Read(fullPath);
                if (FileContent.FormatOf(text) == FileFormat.LfsPointer)
                    throw text.ErrorAt(text.Start, "The file is a Git LFS pointer. Run 'git lfs pull'.");
                return read(JsonValue.Parse(text));
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                problems.Add(FileProblem.From(path, error, text));
                return null;
            }
        }

        /// <summary>Reads a file without which a command cannot run.</summary>
        /// <exception cref="TenonException">It cannot be read; the message gives the position.</exception>
        public static T Require<T>(string path, string fullPath, Func<JsonValue, T> read)
            where T : class
        {
            var problems = new List<FileProblem>();
            return Read(path, fullPath, read, problems) ?? throw new TenonException(problems[0].ToString());
        }
    }
}
