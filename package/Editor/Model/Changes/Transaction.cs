using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Changes
{
    /// <summary>
    /// Commits all files of a change set or none. Every new content is first written beside its file. Only then are the files replaced,
    /// each
    /// in one step that needs no further space and keeps the old content until the end.
    /// </summary>
    internal sealed class Transaction
    {
        private readonly string _root;
        private readonly Disk _disk;

        /// <param name="held">The lock on the project, which the caller keeps until it is done.</param>
        /// <param name="disk">The way to the files.</param>
        public Transaction(ProjectLock held, Disk? disk = null)
        {
            _root = held.Root;
            _disk = disk ?? new Disk();
        }

        /// <summary>Why files of a change set cannot be replaced.</summary>
        public static IEnumerable<Remark> ObstaclesTo(IEnumerable<FileChange> changes)
        {
            foreach (var change in changes)
            {
                var file = new FileInfo(change.RealPath);
                if (file.Exists && (file.Attributes & FileAttributes.ReparsePoint) != 0)
                    yield return new Remark(change.Asset.Path, 1, "The file is a symbolic link, which only the command line can follow.");
                else if (FilePermissions.IsReadOnly(file))
                    yield return new Remark(change.Asset.Path, 1, "The file is read-only. Check it out, or make it writable.");
            }
        }

        /// <summary>Completes or rolls back a run that was interrupted, if there is one. Without one it writes nothing.</summary>
        /// <returns>What was done, for the user; null for nothing.</returns>
        /// <exception cref="TenonException">A run that has begun to write is still going, or cannot be settled.</exception>
        public static string? RecoverAny(string root, TimeSpan patience)
        {
            if (!Journal.ExistsIn(root))
            {
                // A run that is killed while it only reads leaves its lock's file.
                if (File.Exists(Path.Combine(root, ProjectLock.FileName)))
                    DeleteStaleLock(root);
                return null;
            }

            using var held = ProjectLock.Take(root, patience);
            return new Transaction(held).Recover();
        }

        /// <inheritdoc cref="RecoverAny"/>
        public string? Recover()
        {
            if (!Journal.ExistsIn(_root))
                return null;
            try
            {
                var journal = Journal.Read(_disk, _root);
                var kept = journal.State == RunState.Replacing && !TryComplete(journal) ? RollBack(journal) : "";
                journal.Delete();
                if (journal.Entries.Count == 0)
                    return null;
                if (journal.State == RunState.Done)
                    return "A change was interrupted earlier, and is now complete.";
                return kept.Length == 0
                    ? "A change was interrupted earlier, and is now rolled back. Run it again."
                    : "A change was interrupted earlier, and could only be undone in part. Run it again, or restore the files." + kept;
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                throw new TenonException($"A change was interrupted, and cannot be completed or rolled back yet: {error.Message}", error);
            }
        }

        /// <exception cref="TenonException">A file has changed or cannot be written.</exception>
        public void Commit(IReadOnlyList<FileChange> changes)
        {
            if (changes.Count == 0)
                return;
            if (ObstaclesTo(changes).FirstOrDefault() is { } obstacle)
                throw new TenonException($"{obstacle} Nothing was changed.");
            if (Journal.ExistsIn(_root))
                throw new TenonException("An interrupted change must be settled first. Run the command again.");
            var journal = Journal.For(_disk, _root, changes.Select(change => change.RealPath));
            try
            {
                journal.Save();
                journal.MakeFolders();
                var staged = journal.Entries.Where((_, position) => !changes[position].IsDeletion).Select(entry => entry.Staged);
                _disk.CreateAll(staged.ToArray(), () => Stage(changes, journal));
                journal.Save();
                journal.MoveTo(RunState.Replacing);
                ReplaceAll(journal.Entries);
                journal.MoveTo(RunState.Done);
            }
            catch (Exception error)
            {
                var outcome = Abandon(journal);
                var cause = error is TenonException ? "" : "The files cannot be written: ";

                // .NET reports a file that is too large for its disk or quota as an argument out of range.
                if (error is TenonException or ArgumentOutOfRangeException || FileProblem.IsAboutFile(error))
                    throw new TenonException($"{cause}{error.Message.TrimEnd('.')}. {outcome}", error);
                throw;
            }

            try
            {
                journal.Delete();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                // The work is done, and the next command clears up.
            }
        }

        private static void DeleteStaleLock(string root)
        {
            try
            {
                ProjectLock.TryTake(root, TimeSpan.Zero)?.Dispose();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                // In a read-only checkout it does no harm.
            }
        }

        private static ulong? FingerprintOf(byte[]? content) => content == null ? default(ulong?) : Fingerprint.Of(content);

        private static ulong? ContentOf(string path) => File.Exists(path) ? FingerprintOf(File.ReadAllBytes(path)) : null;

        private void Stage(IReadOnlyList<FileChange> changes, Journal journal)
        {
            // Several threads hide the wait for the device. Large files take turns, to bound the memory.
            const long Large = 16 << 20;
            var turn = new object();
            Workers.ForEach(Enumerable.Range(0, changes.Count).ToArray(), i =>
            {
                lock (changes[i].Asset.Stamp.Length > Large ? turn : changes[i])
                {
                    var entry = journal.Entries[i];
                    var before = File.Exists(entry.Target) ? File.ReadAllBytes(entry.Target) : null;
                    var after = changes[i].Apply(before);
                    (entry.Before, entry.After) = (FingerprintOf(before), FingerprintOf(after));
                    if (after != null)
                        _disk.Create(entry.Staged, after, before == null ? null : entry.Target);
                }
            });
        }

        // Runs of neighbours are replaced in order, so an asset and its meta file come and go within a moment of each other.
        private void ReplaceAll(IReadOnlyList<JournalEntry> entries)
        {
            const int RunLength = 256;
            var runs = entries.Select((entry, position) => (entry, position))
                .GroupBy(pair => pair.position / RunLength, pair => pair.entry);
            Workers.ForEach(runs.ToArray(), run => run.ToList().ForEach(Replace));
        }

        private void Replace(JournalEntry entry)
        {
            var written = File.GetLastWriteTimeUtc(entry.Target);
            if (ContentOf(entry.Target) != entry.Before)
                throw FileChange.Changed(entry.Path);
            if (entry.After == null)
                _disk.Move(entry.Target, entry.Backup);
            else
                _disk.Move(entry.Staged, entry.Target, entry.Backup);

            // The backup is what was really replaced, which shows a write in the last moment.
            if (entry.Before != null && File.GetLastWriteTimeUtc(entry.Backup) != written && ContentOf(entry.Backup) != entry.Before)
                throw FileChange.Changed(entry.Path);
        }

        private bool TryComplete(Journal journal)
        {
            var pending = journal.Entries.Where(entry => entry.IsPending).ToArray();
            var canComplete = pending.All(entry => ContentOf(entry.Target) == entry.Before && ContentOf(entry.Staged) == entry.After)
                && journal.Entries.Except(pending).All(entry => ContentOf(entry.Backup) is { } backup
                    ? backup == entry.Before && ContentOf(entry.Target) != entry.Before : ContentOf(entry.Target) == entry.After);
            if (!canComplete)
                return false;
            try
            {
                foreach (var entry in pending)
                    Replace(entry);
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                return false;
            }

            journal.MoveTo(RunState.Done);
            return true;
        }

        // Returns a sentence about the files that keep the change, or nothing.
        private string RollBack(Journal journal)
        {
            var kept = new List<string>();
            foreach (var entry in journal.Entries)
            {
                // Windows replaces a file in two steps, between which only the backup exists.
                var content = ContentOf(entry.Target);
                if (File.Exists(entry.Backup) && (content == entry.After || (content == null && File.Exists(entry.Staged))))
                {
                    _disk.Move(entry.Backup, entry.Target);
                }
                else if (entry.Before == null && content == entry.After && !File.Exists(entry.Staged))
                {
                    _disk.Delete(entry.Target);
                }
                else if (content != entry.Before && !File.Exists(entry.Staged)
                    && (content == entry.After || (content != null && File.Exists(entry.Backup))))
                {
                    kept.Add(entry.Path);
                }
            }

            journal.MoveTo(RunState.Staging);
            return kept.Count == 0 ? ""
                : $" These files were edited since, or lost their backup, and keep the change: {string.Join(", ", kept)}.";
        }

        private string Abandon(Journal journal)
        {
            var kept = "";
            try
            {
                kept = journal.State == RunState.Replacing ? RollBack(journal) : "";
                journal.Delete();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                if (journal.State == RunState.Replacing)
                    return "Some files are changed. The next tenon command completes the run or rolls it back.";
            }

            return kept.Length == 0 ? "Nothing was changed." : "The run could only be undone in part." + kept;
        }
    }
}
