using System;
using System.Buffers.Binary;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Migration
{
    /// <summary>How far a run has come. The journal's file is named after it, so that moving on needs no space on the disk.</summary>
    internal enum RunState
    {
        /// <summary>No file of the project is replaced, either not yet or no longer.</summary>
        Staging,

        /// <summary>Every new content is on disk, and files are being replaced.</summary>
        Replacing,

        /// <summary>Every file is replaced.</summary>
        Done,
    }

    /// <summary>One file of a run. Its new content and its backup lie beside it, under names that Unity ignores.</summary>
    internal sealed class JournalEntry
    {
        public JournalEntry(string root, string path, Guid run, int number)
        {
            Path = path;
            Target = System.IO.Path.GetFullPath(System.IO.Path.Combine(root, path));
            var stem = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Target)!, $".tenon-{run:N}-{((long)number).ToInvariant()}");
            (Staged, Backup) = (stem + ".new", stem + ".old");
        }

        /// <summary>The path from the project's folder.</summary>
        public string Path { get; }

        public string Target { get; }

        public string Staged { get; }

        public string Backup { get; }

        /// <summary>The fingerprint of the content that was read.</summary>
        public ulong Before { get; set; }

        public ulong After { get; set; }
    }

    /// <summary>
    /// The record from which a run is completed or rolled back. It lies in the project's own folder, since people delete
    /// <c>Library</c> when something has gone wrong.
    /// </summary>
    internal sealed class Journal
    {
        public const string FolderName = ".tenon-journal";

        private const int Version = 1;

        private readonly Disk _disk;
        private readonly string _folder;
        private readonly Guid _run;

        private Journal(Disk disk, string root, Guid run, IEnumerable<string> paths)
        {
            _disk = disk;
            _folder = Path.Combine(root, FolderName);
            _run = run;
            var realRoot = Paths.Real(root);
            Entries = paths.Select((path, number) => new JournalEntry(realRoot, path, run, number)).ToArray();
        }

        public IReadOnlyList<JournalEntry> Entries { get; }

        public RunState State { get; private set; }

        public static bool ExistsIn(string root) => Directory.Exists(Path.Combine(root, FolderName));

        /// <summary>The journal of a new run, which is not saved yet.</summary>
        public static Journal For(Disk disk, string root, IEnumerable<string> realPaths) =>
            new Journal(disk, root, Guid.NewGuid(), realPaths.Select(path => Paths.Relative(Paths.Real(root), path)));

        /// <summary>The journal on disk. It has no entries where the run ended before it had saved any.</summary>
        /// <exception cref="TenonException">It is damaged.</exception>
        public static Journal Read(Disk disk, string root)
        {
            var empty = new Journal(disk, root, default, Array.Empty<string>());
            var state = new[] { RunState.Done, RunState.Replacing }.FirstOrDefault(known => File.Exists(empty.PathOf(known)));
            if (!File.Exists(empty.PathOf(state)))
                return empty;
            var bytes = File.ReadAllBytes(empty.PathOf(state));
            var length = bytes.Length - sizeof(ulong);
            if (length < sizeof(int) || BinaryPrimitives.ReadInt32LittleEndian(bytes) != Version
                || BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(length)) != Fingerprint.Of(bytes.AsSpan(0, length)))
            {
                throw new TenonException($"A rename was interrupted, and its journal in {FolderName} is damaged or from a newer Tenon. "
                    + "Restore the project's files from version control, or from the .tenon-*.old files beside them, "
                    + "and delete that folder.");
            }

            return BinaryLists.FromBytes(bytes, reader =>
            {
                reader.ReadInt32();
                var journal = new Journal(disk, root, new Guid(reader.ReadBlob()), reader.ReadStrings()) { State = state };
                foreach (var entry in journal.Entries)
                    (entry.Before, entry.After) = (reader.ReadUInt64(), reader.ReadUInt64());
                return journal;
            });
        }

        /// <summary>Writes the entries as they are now, in one step.</summary>
        public void Save()
        {
            var bytes = BinaryLists.ToBytes(writer =>
            {
                writer.Write(Version);
                writer.WriteBlob(_run.ToByteArray());
                writer.WriteStrings(Entries.Select(entry => entry.Path).ToArray());
                foreach (var hash in Entries.SelectMany(entry => new[] { entry.Before, entry.After }).Append(0UL))
                    writer.Write(hash);
            });
            var length = bytes.Length - sizeof(ulong);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(length), Fingerprint.Of(bytes.AsSpan(0, length)));
            if (!Directory.Exists(_folder))
                _disk.Create(Path.Combine(Directory.CreateDirectory(_folder).FullName, ".gitignore"), new[] { (byte)'*', (byte)'\n' });
            var draft = Path.Combine(_folder, "draft");
            _disk.Create(draft, bytes);
            _disk.Move(draft, PathOf(State));
        }

        public void MoveTo(RunState state)
        {
            _disk.Move(PathOf(State), PathOf(state));
            State = state;
        }

        /// <summary>Deletes all that the run has put on the disk, the journal last.</summary>
        public void Delete()
        {
            foreach (var entry in Entries)
            {
                _disk.Delete(entry.Staged);
                _disk.Delete(entry.Backup);
            }

            _disk.Delete(PathOf(State));
            if (Directory.Exists(_folder))
                Directory.Delete(_folder, recursive: true);
        }

        private string PathOf(RunState state) => Path.Combine(_folder, state.ToString().ToLowerInvariant());
    }
}
