using System;

namespace Tenon.Model.Project
{
    internal enum DeletionKind : byte
    {
        Committed,
        Uncommitted,

        /// <summary>The asset is gone and its meta file is still there.</summary>
        OnlyMetaLeft,

        /// <summary>A file is still at the path, with another GUID or with no meta file.</summary>
        GuidLost,
    }

    /// <summary>What is known of an asset that the project once had.</summary>
    internal sealed class Deletion
    {
        public Deletion(string path, DeletionKind kind, string commit = "", long time = 0)
        {
            Path = path;
            Kind = kind;
            Commit = commit;
            Time = time;
        }

        /// <summary>Where the asset was, from the project's folder.</summary>
        public string Path { get; }

        public DeletionKind Kind { get; }

        public string Commit { get; }

        /// <summary>When the commit was made, in seconds since 1970.</summary>
        public long Time { get; }

        /// <summary>A clause that follows the asset's name.</summary>
        public override string ToString() => Kind switch
        {
            DeletionKind.Committed => $"was deleted in commit {Commit.Substring(0, Math.Min(8, Commit.Length))}",
            DeletionKind.Uncommitted => "was deleted since the last commit",
            DeletionKind.OnlyMetaLeft => "is gone, and only its .meta file is left",
            _ => "lost the .meta file that had this GUID"
                + (Commit.Length == 0 ? "" : $" in commit {Commit.Substring(0, Math.Min(8, Commit.Length))}"),
        };
    }
}
