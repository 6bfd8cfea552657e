using System;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Changes
{
    /// <summary>One file of a run. Its new content and its backup lie in a folder beside it, which Unity and git ignore.</summary>
    internal sealed class JournalEntry
    {
        /// <param name="root">The project's folder.</param>
        /// <param name="path">The file's path from there.</param>
        /// <param name="run">The run.</param>
        /// <param name="number">The file's position in the run.</param>
        /// <param name="hasFolder">False in a journal of version 1, whose files lie right beside their targets.</param>
        public JournalEntry(string root, string path, Guid run, int number, bool hasFolder)
        {
            Path = path;
            Target = System.IO.Path.GetFullPath(System.IO.Path.Combine(root, path));
            Folder = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Target)!, $".tenon-{run:N}");
            var stem = Folder + (hasFolder ? System.IO.Path.DirectorySeparatorChar : '-') + ((long)number).ToInvariant();
            (Staged, Backup) = (stem + ".new", stem + ".old");
        }

        /// <summary>The path from the project's folder.</summary>
        public string Path { get; }

        public string Target { get; }

        /// <summary>
        /// The folder of <see cref="Staged"/> and <see cref="Backup"/>. Being beside the target, it is on the same device.
        /// </summary>
        public string Folder { get; }

        public string Staged { get; }

        public string Backup { get; }

        /// <summary>The fingerprint of the content that was read; null for a file that the run creates.</summary>
        public ulong? Before { get; set; }

        /// <summary>The fingerprint of the new content; null for a file that the run deletes.</summary>
        public ulong? After { get; set; }

        /// <summary>Whether the file is still to be replaced, while the run is replacing files.</summary>
        public bool IsPending => After == null ? !File.Exists(Backup) : File.Exists(Staged);
    }
}
