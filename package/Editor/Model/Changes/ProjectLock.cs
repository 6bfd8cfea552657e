using System;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Text;
using System.Threading;

namespace Tenon.Model.Changes
{
    /// <summary>Lets one writer at a time work on a project. The system gives the lock up when its process ends.</summary>
    internal sealed class ProjectLock : IDisposable
    {
        public const string FileName = ".tenon-lock";

        private const string MonoMark = "mono";

        private static readonly bool IsMono = Type.GetType("Mono.Runtime") != null;

        private readonly FileStream _file;

        private ProjectLock(string root, FileStream file)
        {
            Root = root;
            _file = file;
        }

        public string Root { get; }

        /// <exception cref="TenonException">Another writer holds the lock for longer than <paramref name="patience"/>.</exception>
        public static ProjectLock Take(string root, TimeSpan patience) => TryTake(root, patience)
            ?? throw new TenonException("Another tenon command is changing this project. Try again when it has ended.");

        /// <summary>Null where another writer holds the lock for longer than <paramref name="patience"/>.</summary>
        public static ProjectLock? TryTake(string root, TimeSpan patience)
        {
            var path = Path.Combine(root, FileName);
            var watch = Stopwatch.StartNew();
            for (var attempt = 0; ; attempt++)
            {
                try
                {
                    if (!IsHeldAcrossRuntimes(path))
                        return new ProjectLock(root, Open(path));
                }
                catch (IOException) when (File.Exists(path) || attempt < 3)
                {
                    // Without the file, its holder has just left, or it cannot be made.
                    if (!File.Exists(path))
                        continue;
                }

                if (watch.Elapsed >= patience)
                    return null;
                Thread.Sleep(50);
            }
        }

        public void Dispose() => _file.Dispose();

        private static FileStream Open(string path)
        {
            var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            try
            {
                using var self = Process.GetCurrentProcess();
                file.SetLength(0);
                file.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant(
                    $"{(IsMono ? MonoMark : "net")} {self.Id} {self.StartTime.ToUniversalTime().Ticks}")));
            }
            catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
            {
                // A full disk must not keep an interrupted run from being rolled back.
            }

            return file;
        }

        // On Linux and macOS, Unity's Mono does not lock files against other processes, so the holder is looked up by its id.
        private static bool IsHeldAcrossRuntimes(string path)
        {
            if (!File.Exists(path))
                return false;
            using var reader =
                new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            if (reader.ReadLine()?.Split(' ') is not { Length: 3 } holder || !(IsMono || holder[0] == MonoMark)
                || !int.TryParse(holder[1], NumberStyles.None, CultureInfo.InvariantCulture, out var id)
                || !long.TryParse(holder[2], NumberStyles.None, CultureInfo.InvariantCulture, out var started))
            {
                return false;
            }

            try
            {
                using var process = Process.GetProcessById(id);
                return Math.Abs(process.StartTime.ToUniversalTime().Ticks - started) < 5 * TimeSpan.TicksPerSecond;
            }
            catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
            {
                return false;
            }
        }
    }
}
