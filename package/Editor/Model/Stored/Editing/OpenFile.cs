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
        /// <exception cref="TenonException">The file cannot be read as Unity's YAML.</exception>
        public OpenFile(Asset asset)
        {
            Asset = asset;
            Content = null!;
            Saved = Bytes = null!;
            Reload();
        }

        public Asset Asset { get; }

        /// <summary>The bytes that were last read or written.</summary>
        public byte[] Saved { get; private set; }

        public byte[] Bytes { get; private set; }

        public AssetFile Content { get; private set; }

        public bool IsUnsaved => Bytes != Saved && !Bytes.AsSpan().SequenceEqual(Saved);

        /// <summary>Whether something else has changed or deleted the file.</summary>
        public bool HasChangedOnDisk => !File.Exists(Asset.FullPath) || !File.ReadAllBytes(Asset.FullPath).AsSpan().SequenceEqual(Saved);

        public void Replace(byte[] bytes) => (Content, Bytes) = (new AssetFile(Asset, YamlFile.Parse(Utf8Text.From(bytes))), bytes);

        /// <summary>Gives up the edits for what is on disk now.</summary>
        public void Reload()
        {
            if (new AssetReader().Read(Asset) is { File: null } content)
                throw new TenonException(content.WhyUnread(Asset).ToString());
            Guard(() => Replace(Saved = File.ReadAllBytes(Asset.FullPath)));
        }

        /// <summary>Replaces the file in one step.</summary>
        /// <exception cref="TenonException">The file has changed since it was read, or cannot be written. The edits stay.</exception>
        public void Save() => Guard(() =>
        {
            if (HasChangedOnDisk)
                throw new TenonException($"{Asset.Path} has changed on disk since it was opened, so it was not overwritten.");
            if (new FileInfo(Asset.FullPath).IsReadOnly)
                throw new TenonException($"{Asset.Path} is read-only. Check it out, and save again.");
            Paths.WriteAtomically(Paths.Real(Asset.FullPath), Bytes);
            Saved = Bytes;
        });

        private void Guard(Action access)
        {
            try
            {
                access();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                throw new TenonException(FileProblem.From(Asset.Path, error).ToString(), error);
            }
        }
    }
}
