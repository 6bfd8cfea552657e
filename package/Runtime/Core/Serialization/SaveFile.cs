using System;
using System.Collections.Concurrent;
using System.IO;
using Tenon.CompilerServices;
using Tenon.Serialization;

namespace Tenon
{
    /// <summary>
    /// Save files that survive a crash or a full disk. A write replaces the file in one step and keeps the save before it as
    /// <c>path.bak</c>. Faults of the file system come through as <see cref="IOException"/>.
    /// </summary>
    public static class SaveFile
    {
        /// <summary>The full paths of files that failed to load, with a hash of that content. Such a file is no backup.</summary>
        private static readonly ConcurrentDictionary<string, ulong> Refused = new();

        /// <summary>Saves in the binary format, creating the folder if need be.</summary>
        public static void Write<T>(string path, T value, SerializerOptions? options = null)
        {
            using var output = BinaryOutput.Rent();
            Replace(path, output.Save(value, options ?? SerializerOptions.Default));
        }

        /// <summary>Saves as JSON, creating the folder if need be.</summary>
        public static void WriteJson<T>(string path, T value, SerializerOptions? options = null)
        {
            using var output = JsonOutput.Rent();
            Replace(path, output.Save(value, options ?? SerializerOptions.Default));
        }

        /// <summary>Loads a file in either format.</summary>
        /// <exception cref="TenonException">The content cannot be loaded. The message starts with the path.</exception>
        public static T Read<T>(string path, SerializerOptions? options = null)
        {
            var bytes = File.ReadAllBytes(path);
            try
            {
                return BinaryFormat.HasSignature(bytes) ? Serializer.FromBytes<T>(bytes, options) : Serializer.FromJson<T>(bytes, options);
            }
            catch (TenonException error)
            {
                Refused[Path.GetFullPath(path)] = XxHash64.Of(bytes);
                throw new TenonException($"{path}: {error.Message}", error);
            }
        }

        /// <summary>
        /// Loads the file, or the save before it if the file is missing or cannot be loaded. <paramref name="problem"/> is then the
        /// reason, to tell the player, and otherwise null. If both fail, the file's own error is thrown.
        /// </summary>
        public static T ReadOrPrevious<T>(string path, out Exception? problem, SerializerOptions? options = null)
        {
            problem = null;
            try
            {
                return Read<T>(path, options);
            }
            catch (Exception error) when (error is TenonException or FileNotFoundException && File.Exists(PreviousPath(path)))
            {
                problem = error;
                try
                {
                    return Read<T>(PreviousPath(path), options);
                }
                catch (TenonException)
                {
                    // The file's own error says more than the older one's.
                }

                throw;
            }
        }

        /// <summary>Where the save before the current one is kept.</summary>
        public static string PreviousPath(string path) => path + ".bak";

        private static void Replace(string path, ReadOnlySpan<byte> content)
        {
            path = Path.GetFullPath(path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);

            // The earlier save is copied, not moved, so that the path holds a whole save at every moment. A damaged one must not
            // push out the last good one.
            var earlier = File.Exists(path) ? File.ReadAllBytes(path) : null;
            using var next = new Staged(path, content);
            if (earlier is not null)
            {
                var wasRefused = Refused.TryGetValue(path, out var hash) && hash == XxHash64.Of(earlier);
                using var kept = new Staged(!wasRefused && IsIntact(earlier) ? PreviousPath(path) : path + ".damaged", earlier);
                kept.Commit();
            }

            next.Commit();
        }

        private static bool IsIntact(byte[] bytes) =>
            BinaryFormat.HasSignature(bytes) ? BinaryFormat.FindFault(bytes) is null : JsonInput.IsWellFormed(bytes);

        /// <summary>Content that is on the disk under a temporary name, which is removed unless it is committed.</summary>
        private sealed class Staged : IDisposable
        {
            private readonly string _path;
            private readonly string _temporary;

            public Staged(string path, ReadOnlySpan<byte> content)
            {
                (_path, _temporary) = (path, $"{path}.{Guid.NewGuid():N}.tmp");
                try
                {
                    using var file = new FileStream(_temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None);
                    file.Write(content);
                    file.Flush(flushToDisk: true);
                }
                catch (IOException)
                {
                    Dispose();
                    throw;
                }
            }

            public void Commit()
            {
                if (File.Exists(_path))
                    File.Replace(_temporary, _path, null);
                else
                    File.Move(_temporary, _path);
            }

            public void Dispose() => File.Delete(_temporary);
        }
    }
}
