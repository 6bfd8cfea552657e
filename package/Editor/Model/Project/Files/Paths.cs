using System;
using System.IO;
using System.Linq;

namespace Tenon.Model.Project
{
    /// <summary>Paths as Unity treats them on Windows and macOS, wherever Tenon runs.</summary>
    internal static class Paths
    {
        /// <summary>
        /// The full path of a file or folder below <paramref name="root"/>, in any letter case; null where there is none.
        /// </summary>
        public static string? Find(string root, string relativePath)
        {
            var path = root;
            foreach (var name in relativePath.Split('/'))
            {
                var exact = Path.Combine(path, name);
                var found = File.Exists(exact) || Directory.Exists(exact) ? exact
                    : Entries(path).FirstOrDefault(entry => Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase));
                if (found == null)
                    return null;
                path = found;
            }

            return path;
        }

        /// <summary>What a folder holds, in a fixed order; nothing where it cannot be listed.</summary>
        public static string[] Entries(string? folder)
        {
            try
            {
                return Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder)
                    .OrderBy(path => path, StringComparer.Ordinal).ToArray() : Array.Empty<string>();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return Array.Empty<string>();
            }
        }

        public static string Relative(string root, string fullPath) =>
            Path.GetRelativePath(root, fullPath).Replace(Path.DirectorySeparatorChar, '/');

        /// <summary>Whether <paramref name="path"/> is <paramref name="folder"/> or lies below it.</summary>
        public static bool IsWithin(string path, string folder) =>
            path.StartsWith(folder, StringComparison.OrdinalIgnoreCase)
            && (path.Length == folder.Length || path[folder.Length] is '/' or '\\' || folder.EndsWith(Path.DirectorySeparatorChar));

        /// <summary>Whether Unity passes over a file or folder of this name.</summary>
        public static bool IsIgnored(string name, bool isFolder) =>
            name.StartsWith('.') || name.EndsWith('~') || name.Equals("cvs", StringComparison.OrdinalIgnoreCase)
            || (!isFolder
                && (name.EndsWith(".tmp", StringComparison.OrdinalIgnoreCase) || name is "Thumbs.db" or "desktop.ini" or "Icon\r"));

        /// <summary>The path with every symbolic link in it followed, where the runtime can read links.</summary>
        /// <exception cref="IOException">Links lead to each other.</exception>
        public static string Real(string path)
        {
#if NET6_0_OR_GREATER
            if (Path.GetDirectoryName(path) is not { } parent)
                return path;
            path = Path.Combine(Real(parent), Path.GetFileName(path));
            var info = new FileInfo(path);
            if (info.LinkTarget != null && info.ResolveLinkTarget(returnFinalTarget: true) is { } target)
            {
                return target.Exists || Directory.Exists(target.FullName) ? Real(Path.TrimEndingDirectorySeparator(target.FullName))
                    : target.FullName;
            }
#endif
            return path;
        }

        /// <summary>
        /// Replaces a file in one step, so that a reader sees the old content or the new; if durable, even after a power cut.
        /// </summary>
        public static void WriteAtomically(string path, ReadOnlySpan<byte> bytes, bool isDurable = false)
        {
            FilePermissions.RequireWritable(path);
            var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
            try
            {
                using (var stream = new FileStream(temporary, FileMode.CreateNew))
                {
#if NET7_0_OR_GREATER
                    if (File.Exists(path))
                        FilePermissions.Copy(path, stream);
#endif
                    stream.Write(bytes);
                    stream.Flush(flushToDisk: isDurable);
                }

                if (File.Exists(path))
                    File.Replace(temporary, path, null);
                else
                    File.Move(temporary, path);
            }
            finally
            {
                if (File.Exists(temporary))
                    File.Delete(temporary);
            }
        }
    }
}
