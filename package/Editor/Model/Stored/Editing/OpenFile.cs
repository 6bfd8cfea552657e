using System;
using System.IO;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>A file as it is on disk, and as it has been edited.</summary>
    internal sealed class OpenFile
    {
        private Fence _fence;
        private AssetFile? _content;
        private bool? _isUnsaved;
        private byte[]? _meta;

        /// <exception cref="TenonException">The file cannot be read as Unity's YAML.</exception>
        public OpenFile(Asset asset, Fence fence)
        {
            (Asset, _fence) = (asset, fence);
            Saved = Bytes = asset.Unsaved ?? ReadDisk() ?? throw new TenonException($"{asset.Path} is no longer on disk.");
            var content = new AssetReader().Read(asset.With(Bytes));
            _content = new AssetFile(asset, content.File?.Yaml ?? throw new TenonException(content.WhyUnread(asset).ToString()));
        }

        public Asset Asset { get; private set; }

        /// <summary>The bytes that were last read or written; null for a file that has been deleted since.</summary>
        public byte[]? Saved { get; private set; }

        public byte[] Bytes { get; private set; }

        public AssetFile Content => _content ??= new AssetFile(Asset, YamlFile.Parse(Utf8Text.From(Bytes)));

        public bool IsUnsaved => _isUnsaved ??= !Same(Bytes, Saved);

        /// <summary>Whether it was found changed or deleted on disk while it had edits.</summary>
        public bool IsInConflict { get; set; }

        public static bool Same(byte[]? a, byte[]? b) => a == b || (a != null && b != null && a.AsSpan().SequenceEqual(b));

        /// <summary>What is on disk now; null where the file is gone.</summary>
        /// <exception cref="TenonException">It cannot be read.</exception>
        public byte[]? ReadDisk() => Guard(() => new FileInfo(_fence.PathOf(Asset)) switch
        {
            { Exists: false } => null,
            { Length: 0 } => Array.Empty<byte>(),
            { Length: > AssetReader.MaxLength } => throw new TenonException($"{Asset.Path} is larger than 1 GiB."),
            var file => File.ReadAllBytes(file.FullName),
        });

        public void Replace(byte[] bytes)
        {
            _meta ??= Guard(() => Asset.MetaFile is { } meta && File.Exists(meta.FullPath) && _fence.Holds(meta.FullPath) ? meta.ReadBytes()
                : null);
            (Bytes, _content, _isUnsaved) = (bytes, null, null);
        }

        /// <summary>Takes what is on disk as the version that a save replaces.</summary>
        public void Accept(byte[]? onDisk) => (Saved, IsInConflict, _isUnsaved) = (onDisk, false, null);

        /// <summary>Follows the file into a newer listing of the project.</summary>
        public void MoveTo(Asset asset, Fence fence) =>
            (Asset, _fence, _content) = (asset, fence, _content == null ? null : new AssetFile(asset, _content.Yaml));

        /// <exception cref="TenonException">The file has changed since it was read, or is read-only.</exception>
        public void RequireWritable()
        {
            if (IsInConflict = !Same(ReadDisk(), Saved))
                throw new TenonException($"{Asset.Path} has changed on disk since it was opened, so it was not overwritten.");
            if (Saved != null && new FileInfo(_fence.PathOf(Asset)).IsReadOnly)
                throw new TenonException($"{Asset.Path} is read-only. Check it out, and save again.");
        }

        /// <summary>Replaces the file in one step. One that was deleted gets its meta file back.</summary>
        /// <exception cref="TenonException">It cannot be written. The edits stay.</exception>
        public void Save() => Guard(() =>
        {
            RequireWritable();
            Directory.CreateDirectory(Path.GetDirectoryName(_fence.PathOf(Asset))!);
            if (Saved == null && Asset.MetaFile is { } meta && _meta != null && !File.Exists(meta.FullPath))
                Paths.WriteAtomically(_fence.PathOf(meta), _meta);
            Paths.WriteAtomically(_fence.PathOf(Asset), Bytes, isDurable: true);
            Accept(Bytes);
            return Bytes;
        });

        private byte[]? Guard(Func<byte[]?> access)
        {
            try
            {
                return access();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                throw new TenonException($"{Asset.Path}: {error.Message}", error);
            }
        }
    }
}
