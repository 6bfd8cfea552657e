using System;
using System.Buffers.Binary;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Changes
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

    /// <summary>
    /// The record from which a run is completed or rolled back. It lies in the project's own folder, since people delete
    /// <c>Library</c> when something has gone wrong.
    /// </summary>
    internal sealed class Journal
    {
        public const string FolderName = ".tenon-journal";

        private const int Version = 2;

        private readonly Disk _disk;
        private readonly string _root, _folder;
        private readonly Guid _run;

        // The folders that the run makes for new files, by their paths from the project's folder, inner ones first.
        private string[] _newFolders = Array.Empty<string>();

        private Journal(Disk disk, string root, Guid run, IEnumerable<string> paths, int version = Version)
        {
            _disk = disk;
            _folder = Path.Combine(root, FolderName);
            _run = run;
            _root = Paths.Real(root);
            Entries = paths.Select((path, number) => new JournalEntry(_root, path, run, number, hasFolder: version > 1)).ToArray();
        }

        public IReadOnlyList<JournalEntry> Entries { get; }

        public RunState State { get; private set; }

        public static bool ExistsIn(string root) => Directory.Exists(Path.Combine(root, FolderName));

        /// <summary>The journal of a new run, which is not saved yet.</summary>
        public static Journal For(Disk disk, string root, IEnumerable<string> realPaths)
        {
            var realRoot = Paths.Real(root);
            var journal = new Journal(disk, root, Guid.NewGuid(), realPaths.Select(path => Paths.Relative(realRoot, path)));
            var absent = new HashSet<string>();
            foreach (var start in journal.Entries.Select(entry => Asset.FolderOf(entry.Path)).Distinct())
            {
                for (var folder = start; !Directory.Exists(Path.Combine(realRoot, folder)); folder = Asset.FolderOf(folder))
                    absent.Add(folder);
            }

            journal._newFolders = absent.OrderByDescending(folder => folder.Length).ToArray();
            return journal;
        }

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
            if (length < sizeof(int) || BinaryPrimitives.ReadInt32LittleEndian(bytes) is not (1 or Version)
                || BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(length)) != Fingerprint.Of(bytes.AsSpan(0, length)))
            {
                throw new TenonException($"A change was interrupted, and its journal in {FolderName} is damaged or from a newer Tenon. "
                    + "Restore the project's files from version control, or from the .old files in the .tenon-* folders beside them, "
                    + "and delete that folder.");
            }

            return BinaryLists.FromBytes(bytes, reader =>
            {
                var version = reader.ReadInt32();
                ulong? ReadFingerprint() => version == 1 || reader.ReadBoolean() ? reader.ReadUInt64() : default(ulong?);

                var journal = new Journal(disk, root, new Guid(reader.ReadBlob()), reader.ReadStrings(), version) { State = state };
                foreach (var entry in journal.Entries)
                    (entry.Before, entry.After) = (ReadFingerprint(), ReadFingerprint());
                journal._newFolders = version == 1 ? journal._newFolders : reader.ReadStrings();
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
                foreach (var fingerprint in Entries.SelectMany(entry => new[] { entry.Before, entry.After }))
                {
                    writer.Write(fingerprint != null);
                    if (fingerprint != null)
                        writer.Write(fingerprint.Value);
                }

                writer.WriteStrings(_newFolders);
                writer.Write(0UL);
            });
            var length = bytes.Length - sizeof(ulong);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(length), Fingerprint.Of(bytes.AsSpan(0, length)));
            MakeIgnoredFolder(_folder);
            var draft = Path.Combine(_folder, "draft");
            _disk.Create(draft, bytes);
            _disk.Move(draft, PathOf(State));
        }

        /// <summary>
        /// Makes the folders for new contents and backups. The journal must be saved first, so that they are found again.
        /// </summary>
        public void MakeFolders()
        {
            foreach (var folder in Entries.Select(entry => entry.Folder).Distinct())
                MakeIgnoredFolder(folder);
        }

        public void MoveTo(RunState state)
        {
            _disk.Move(PathOf(State), PathOf(state));
            State = state;
        }

        /// <summary>Deletes all that the run has put on the disk, the journal last.</summary>
        public void Delete()
        {
            Workers.ForEachOnDisk(Entries, entry =>
            {
                _disk.Delete(entry.Staged);
                _disk.Delete(entry.Backup);
            });
            foreach (var folder in Entries.Select(entry => entry.Folder).Distinct().Where(Directory.Exists))
                Directory.Delete(folder, recursive: true);
            foreach (var folder in _newFolders.Select(path => Path.Combine(_root, path))
                .Where(path => Directory.Exists(path) && Paths.Entries(path).Length == 0))
            {
                Directory.Delete(folder);
            }

            _disk.Delete(PathOf(State));
            if (Directory.Exists(_folder))
                Directory.Delete(_folder, recursive: true);
        }

        // "git clean" and "git add" pass over what is ignored.
        private void MakeIgnoredFolder(string folder)
        {
            if (!Directory.Exists(folder))
                _disk.Create(Path.Combine(Directory.CreateDirectory(folder).FullName, ".gitignore"), new[] { (byte)'*', (byte)'\n' });
        }

        private string PathOf(RunState state) => Path.Combine(_folder, state.ToString().ToLowerInvariant());
    }
}
