using System.Globalization;
using System.IO;
using System.Text;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>A small file that people edit too. Its text has line feeds here, and keeps its own form on disk.</summary>
    internal static class TextFile
    {
        /// <summary>Null where there is no such file.</summary>
        public static string? Read(string? path) => File.Exists(path) ? WithLineFeeds(Utf8Text.Read(path!).ToString()) : null;

        public static string WithLineFeeds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

        /// <summary>Replaces the file in one step, unless it has this text already.</summary>
        public static void Write(string path, string text)
        {
            var old = File.Exists(path) ? Utf8Text.Read(path) : null;
            if (old != null && WithLineFeeds(old.ToString()) == text)
                return;

            var bytes = Encoding.UTF8.GetBytes((old?.Start > 0 ? "\uFEFF" : "") + text.Replace("\n", old?.NewLine ?? "\n"));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            Paths.WriteAtomically(Paths.Real(path), old?.ToSavedForm(bytes) ?? bytes, isDurable: true);
        }

        /// <summary>The path, with a number after it if something is there.</summary>
        public static string FreePath(string path)
        {
            var free = path;
            for (var number = 2; File.Exists(free) || Directory.Exists(free); number++)
                free = path + number.ToString(CultureInfo.InvariantCulture);
            return free;
        }
    }
}
