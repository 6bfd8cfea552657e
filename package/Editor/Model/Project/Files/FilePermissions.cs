using System;
using System.IO;

namespace Tenon.Model.Project
{
    /// <summary>Who may write a file.</summary>
    internal static class FilePermissions
    {
        /// <summary>
        /// Whether this user cannot write a file, or should not because nobody may. Version control that locks files marks them so, and
        /// replacing one would get around that.
        /// </summary>
        public static bool IsReadOnly(FileInfo file)
        {
            if (!file.Exists || !file.IsReadOnly)
                return false;
#if NET7_0_OR_GREATER
            // .NET goes by the mode alone, which says nothing about root or about access control lists.
            const UnixFileMode Writable = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;
            if (!OperatingSystem.IsWindows() && (file.UnixFileMode & Writable) != 0)
                return !CanOpenForWriting(file);
#endif
            return true;
        }

        /// <exception cref="IOException">The file is read-only.</exception>
        public static void RequireWritable(string path)
        {
            if (IsReadOnly(new FileInfo(path)))
                throw new IOException($"{path} is read-only. Check it out, or make it writable.");
        }

#if NET7_0_OR_GREATER
        /// <summary>Gives a new file the owner and mode of the one that it is to replace.</summary>
        public static void Copy(string model, FileStream file)
        {
            if (OperatingSystem.IsWindows())
                return;
            NativeFiles.CopyOwner(model, file.SafeFileHandle);
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(model));
        }

        private static bool CanOpenForWriting(FileInfo file)
        {
            try
            {
                file.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
                return true;
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return false;
            }
        }
#endif
    }
}
