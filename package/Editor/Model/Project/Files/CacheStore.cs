using System;
using System.Buffers.Binary;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>
    /// The files in <c>Library/Tenon</c>. Nothing depends on them: one that is damaged, or from another build of Tenon, counts as
    /// absent, and one that cannot be written is left out.
    /// </summary>
    internal sealed class CacheStore
    {
        private const int ChecksumLength = sizeof(ulong);

        private readonly string? _folder;
        private readonly string _prefix = "";
        private readonly Fingerprint _build;

        /// <param name="projectRoot">The project's folder.</param>
        /// <param name="build">Identifies the code, outside this assembly, whose results are kept.</param>
        /// <param name="prefix">Starts the names of the files, so that two programs do not replace each other's.</param>
        public CacheStore(string projectRoot, string build, string prefix = "")
        {
            _prefix = prefix;
            _folder = Path.Combine(Paths.Find(projectRoot, "Library") ?? Path.Combine(projectRoot, "Library"), "Tenon");
            _build = default(Fingerprint).Add(build).Add(typeof(CacheStore).Module.ModuleVersionId.ToByteArray());
        }

        private CacheStore()
        {
        }

        /// <summary>A store that reads and writes nothing.</summary>
        public static CacheStore None { get; } = new CacheStore();

        /// <summary>
        /// The store for a run that will write. It is none where the system cannot tell a file from one that was moved over it.
        /// </summary>
        public CacheStore ForWriting =>
            _folder != null && NativeFiles.IdentityOf(Path.GetDirectoryName(Path.GetDirectoryName(_folder))!) != null ? this : None;

        public T? Load<T>(string name, Func<BinaryReader, T> read)
            where T : class
        {
            try
            {
                if (_folder == null || !File.Exists(PathOf(name)))
                    return null;
                var bytes = File.ReadAllBytes(PathOf(name));
                var length = bytes.Length - ChecksumLength;
                var isSound = length >= 0
                    && BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(length)) == _build.Add(bytes.AsSpan(0, length)).Value;
                return isSound ? BinaryLists.FromBytes(bytes, read) : null;
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return null;
            }
        }

        public void Save(string name, Action<BinaryWriter> write)
        {
            if (_folder == null)
                return;
            var bytes = BinaryLists.ToBytes(writer =>
            {
                write(writer);
                writer.Write(0UL);
            });
            var length = bytes.Length - ChecksumLength;
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(length), _build.Add(bytes.AsSpan(0, length)).Value);
            try
            {
                if (!Directory.Exists(_folder))
                {
                    Directory.CreateDirectory(_folder);
                    File.WriteAllText(Path.Combine(_folder, ".gitignore"), "*\n");
                }

                Paths.WriteAtomically(PathOf(name), bytes);
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                // A read-only checkout is checked from scratch each time.
            }
        }

        private string PathOf(string name) => Path.Combine(_folder!, _prefix + name + ".cache");
    }
}
