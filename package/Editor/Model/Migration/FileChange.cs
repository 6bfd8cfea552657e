using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>The edits to one file. It keeps no content, so a plan for a project of any size is small.</summary>
    internal sealed class FileChange
    {
        private readonly Dictionary<int, Respelling> _edits = new Dictionary<int, Respelling>();
        private readonly ulong _fingerprint;

        public FileChange(AssetFile file)
            : this(file.Asset, file.Yaml.Text)
        {
        }

        public FileChange(Asset asset, Utf8Text text)
        {
            Asset = asset;
            _fingerprint = FingerprintOf(text);
        }

        public Asset Asset { get; }

        /// <summary>The path with all links followed, so that a link stays a link.</summary>
        public string RealPath => Paths.Real(Asset.FullPath);

        public int Count => _edits.Count;

        /// <summary>The edits in file order.</summary>
        public IEnumerable<Respelling> Edits => _edits.Values.OrderBy(edit => edit.Start);

        /// <summary>The names that are replaced, each with the line of one use.</summary>
        public Dictionary<string, int> OldNames { get; } = new Dictionary<string, int>();

        /// <summary>The error for a file that is no longer what was read.</summary>
        public static TenonException Changed(string path) =>
            new TenonException($"{path} has changed since it was read. Run the command again.");

        public void Add(Respelling edit, string oldName, YamlNode node)
        {
            _edits[edit.Start] = edit;
            if (!OldNames.ContainsKey(oldName))
                OldNames.Add(oldName, node.Line);
        }

        public void Add(Respelling edit, string oldName, int line)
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

        /// <summary>The edited file, in the encoding that it was saved with.</summary>
        public byte[] Apply(Utf8Text text) => text.ToSavedForm(Apply(text, 0, text.Length, Edits.ToArray()));

        /// <summary>A part of a text, with the edits that lie in it.</summary>
        public static byte[] Apply(Utf8Text text, int start, int end, IReadOnlyList<Respelling> edits)
        {
            var result = new byte[end - start + edits.Sum(edit => Encoding.UTF8.GetByteCount(edit.Text) - (edit.End - edit.Start))];
            using var output = new MemoryStream(result);
            foreach (var edit in edits)
            {
                output.Write(text.Bytes, start, edit.Start - start);
                output.Write(Encoding.UTF8.GetBytes(edit.Text));
                start = edit.End;
            }

            output.Write(text.Bytes, start, end - start);
            return result;
        }

        private static ulong FingerprintOf(Utf8Text text) => Fingerprint.Of(text.Bytes.AsSpan(0, text.Length));
    }
}
