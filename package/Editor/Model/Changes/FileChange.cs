using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Changes
{
    /// <summary>
    /// What is to happen to one file: splices, new content, or deletion. A list of these is a change set, which a
    /// <see cref="Transaction"/> commits. Splices keep none of the file's content, so a change set for a project of any size is small.
    /// </summary>
    internal sealed class FileChange
    {
        private readonly Dictionary<int, Splice> _edits = new Dictionary<int, Splice>();
        private readonly ulong? _fingerprint;
        private string? _realPath;

        public FileChange(AssetFile file)
            : this(file.Asset, file.Yaml.Text)
        {
        }

        /// <param name="asset">The file.</param>
        /// <param name="text">The file as it was read; null for one that must not exist yet.</param>
        public FileChange(Asset asset, Utf8Text? text) =>
            (Asset, _fingerprint) = (asset, text == null ? default(ulong?) : FingerprintOf(text));

        /// <summary>The whole new content, where the change is not made of splices.</summary>
        public byte[]? Content { get; private set; }

        public bool IsCreation => _fingerprint == null;

        public bool IsDeletion { get; private set; }

        public Asset Asset { get; }

        /// <summary>The path with all links followed, so that a link stays a link.</summary>
        public string RealPath => _realPath ??= Paths.Real(Asset.FullPath);

        public int Count => _edits.Count;

        /// <summary>The edits in file order.</summary>
        public IEnumerable<Splice> Edits => _edits.Values.OrderBy(edit => edit.Start);

        /// <summary>The names that are replaced, each with the line of one use.</summary>
        public Dictionary<string, int> OldNames { get; } = new Dictionary<string, int>();

        /// <summary>The error for a file that is no longer what was read.</summary>
        public static TenonException Changed(string path) =>
            new TenonException($"{path} has changed since it was read. Run the command again.");

        /// <summary>
        /// Gives a file new content. Without <paramref name="before"/> it is created, and without <paramref name="after"/> deleted.
        /// </summary>
        public static FileChange Whole(Asset asset, byte[]? before, byte[]? after) =>
            new FileChange(asset, before == null ? null : Utf8Text.From(before)) { Content = after, IsDeletion = after == null };

        public void Add(Splice edit) => _edits[edit.Start] = edit;

        public void Add(Splice edit, string oldName, int line)
        {
            _edits[edit.Start] = edit;
            OldNames.TryAdd(oldName, line);
        }

        /// <summary>Takes over edits that were worked out from another reading of the file.</summary>
        /// <exception cref="TenonException">The readings differ.</exception>
        public void Add(FileChange other)
        {
            if (other._fingerprint != _fingerprint)
                throw Changed(Asset.Path);
            foreach (var (start, edit) in other._edits)
                _edits[start] = edit;
            foreach (var (name, line) in other.OldNames)
                OldNames.TryAdd(name, line);
        }

        public bool Changes(int offset) => _edits.ContainsKey(offset);

        /// <summary>The text that the edits are for.</summary>
        /// <exception cref="TenonException">These bytes are not the ones that were read.</exception>
        public Utf8Text TextOf(byte[] saved) =>
            Utf8Text.From(saved) is var text && FingerprintOf(text) == _fingerprint ? text : throw Changed(Asset.Path);

        /// <summary>The file as it is to be, in the encoding that it was saved with; null where it is deleted.</summary>
        /// <param name="saved">What is on disk now; null where there is no file.</param>
        /// <exception cref="TenonException">That is not what was read.</exception>
        public byte[]? Apply(byte[]? saved)
        {
            if (saved == null)
                return IsCreation ? Content : throw Changed(Asset.Path);
            var text = TextOf(saved);
            return IsDeletion ? null : Content ?? Splice.Apply(text, Edits.ToArray());
        }

        private static ulong FingerprintOf(Utf8Text text) => Fingerprint.Of(text.Bytes.AsSpan(0, text.Length));
    }
}
