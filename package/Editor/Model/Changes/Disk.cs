using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Changes
{
    /// <summary>Every step by which a transaction changes the disk. Tests override them to fail or to end the process.</summary>
    internal class Disk
    {
        private const int MaxFlushedSingly = 256;

        private bool _flushesLater;

        /// <summary>Writes a new file through to the device. With a <paramref name="model"/>, it gets that file's permissions.</summary>
        public virtual void Create(string path, byte[] bytes, string? model = null)
        {
#if NET7_0_OR_GREATER
            using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1);
            if (model != null)
                FilePermissions.Copy(model, stream);
#else
            // Copying is the only way to permissions here.
            if (model != null)
                File.Copy(model, path);
            using var stream =
                new FileStream(path, model == null ? FileMode.CreateNew : FileMode.Truncate, FileAccess.Write, FileShare.None, 1);
#endif
            stream.Write(bytes, 0, bytes.Length);
            stream.Flush(flushToDisk: !_flushesLater);
        }

        /// <summary>Creates many files, which are all on the device when this returns. Linux can flush a whole volume at once.</summary>
        /// <param name="paths">The files.</param>
        /// <param name="create">Calls <see cref="Create"/> for them.</param>
        public void CreateAll(IReadOnlyList<string> paths, Action create)
        {
            var isTogether = _flushesLater = paths.Count > MaxFlushedSingly && NativeFiles.IsLinux;
            try
            {
                create();
            }
            finally
            {
                _flushesLater = false;
            }

            if (!isTogether || NativeFiles.FlushVolumesOf(paths.Select(path => Path.GetDirectoryName(path)!).Distinct()))
                return;
            foreach (var path in paths)
            {
                using var stream = new FileStream(path, FileMode.Open, FileAccess.Write);
                stream.Flush(flushToDisk: true);
            }
        }

        /// <summary>
        /// Moves a file over another, which becomes <paramref name="backup"/> if that is given, or to where there is none.
        /// </summary>
        public virtual void Move(string source, string target, string? backup = null)
        {
            if (File.Exists(target))
                File.Replace(source, target, backup, ignoreMetadataErrors: true);
            else
                File.Move(source, target);
        }

        /// <summary>Deletes a file, if it is there.</summary>
        public virtual void Delete(string path)
        {
            if (File.Exists(path))
                File.Delete(path);
        }
    }
}
