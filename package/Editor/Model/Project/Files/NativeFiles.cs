using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>What the system knows about a file and .NET does not tell. Every call fails soft, with null or with no effect.</summary>
    internal static class NativeFiles
    {
        private const int WorkingFolder = -100;
        private const uint BasicStatus = 0x7FF, SharesEverything = 7, OpensExisting = 3, OpensFolders = 0x02000000;

        public static readonly bool IsLinux = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);
        private static readonly bool IsMac = RuntimeInformation.IsOSPlatform(OSPlatform.OSX);
        private static bool _isUnavailable;

        /// <summary>
        /// A fingerprint of what git's index keeps beside size and time: which file this is, and when it was last written, moved or
        /// linked. No program can set that time. Null where the system does not say.
        /// </summary>
        public static ulong? IdentityOf(string path)
        {
            if (StatusOf(path) is not { } status)
                return null;

            // These are the positions, in 64-bit words, of the inode and of the seconds and nanoseconds of the change time. On Windows
            // they are those of the creation time and the change time.
            var (first, second, third) = IsLinux ? (4, 12, 13) : IsMac ? (1, 8, 9) : (0, 3, 3);
            return default(Fingerprint).Add(status[first]).Add(status[second]).Add(status[third]).Value;
        }

        /// <summary>Gives an open file the owner and group of another, where this user may. It acts only on Linux and macOS.</summary>
        public static void CopyOwner(string model, SafeFileHandle file)
        {
            if ((!IsLinux && !IsMac) || StatusOf(model) is not { } status)
                return;
            var (user, group) = IsLinux ? ((uint)(status[2] >> 32), (uint)status[3]) : ((uint)status[2], (uint)(status[2] >> 32));
            if (ChangeOwner((int)file.DangerousGetHandle(), user, group) != 0)
                _ = ChangeOwner((int)file.DangerousGetHandle(), uint.MaxValue, group);
        }

        /// <summary>
        /// On Linux, writes all that is pending on the volumes of some folders through to their devices. False where that fails.
        /// </summary>
        public static bool FlushVolumesOf(IEnumerable<string> folders)
        {
            const int DeviceWord = 17;
            foreach (var volume in folders.GroupBy(folder => StatusOf(folder)?[DeviceWord]))
            {
                var handle = volume.Key == null ? -1 : Open(Encoding.UTF8.GetBytes(volume.First() + "\0"), 0);
                var isFlushed = handle >= 0 && FlushVolume(handle) == 0;
                if (handle < 0 || Close(handle) != 0 || !isFlushed)
                    return false;
            }

            return true;
        }

        private static ulong[]? StatusOf(string path)
        {
            if (_isUnavailable)
                return null;
            try
            {
                var status = new ulong[32];
                return TryRead(path, status) ? status : null;
            }
            catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
            {
                _isUnavailable = true;
                return null;
            }
        }

        private static bool TryRead(string path, ulong[] status)
        {
            if (!IsLinux && !IsMac)
            {
                using var file = CreateFileW(path, 0, SharesEverything, IntPtr.Zero, OpensExisting, OpensFolders, IntPtr.Zero);
                return !file.IsInvalid && GetFileInformationByHandleEx(file, 0, status, 40) != 0;
            }

            var name = Encoding.UTF8.GetBytes(path + "\0");
            if (IsLinux)
                return LinuxStatus(WorkingFolder, name, 0, BasicStatus, status) == 0;
            return (RuntimeInformation.ProcessArchitecture == Architecture.X64 ? IntelMacStatus(name, status) : MacStatus(
                name, status)) == 0;
        }

        [DllImport("libc", EntryPoint = "statx")]
        private static extern int LinuxStatus(int folder, byte[] path, int flags, uint mask, [Out] ulong[] status);

        [DllImport("libc", EntryPoint = "stat")]
        private static extern int MacStatus(byte[] path, [Out] ulong[] status);

        [DllImport("libc", EntryPoint = "stat$INODE64")]
        private static extern int IntelMacStatus(byte[] path, [Out] ulong[] status);

        [DllImport("libc", EntryPoint = "open")]
        private static extern int Open(byte[] path, int flags);

        [DllImport("libc", EntryPoint = "syncfs")]
        private static extern int FlushVolume(int file);

        [DllImport("libc", EntryPoint = "close")]
        private static extern int Close(int file);

        [DllImport("libc", EntryPoint = "fchown")]
        private static extern int ChangeOwner(int file, uint user, uint group);

        [DllImport("kernel32.dll", CharSet = CharSet.Unicode)]
        private static extern SafeFileHandle CreateFileW(string path, uint access, uint share, IntPtr security, uint creation, uint flags,
            IntPtr template);

        [DllImport("kernel32.dll")]
        private static extern int GetFileInformationByHandleEx(SafeFileHandle file, int kind, [Out] ulong[] information, uint size);
    }
}
