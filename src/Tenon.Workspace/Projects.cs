using Tenon.Scripts;

namespace Tenon.Workspace;

/// <summary>Opens projects for the tool.</summary>
internal static class Projects
{
    /// <summary>The cache of a project, for the results of this build of the script reader and of the rules.</summary>
    public static CacheStore CacheOf(string root) => new(root, $"{CodeReader.Build} {typeof(Projects).Module.ModuleVersionId}");

    /// <summary>Opens a project for a command that writes. It makes no cache where there is none, so it leaves no file behind.</summary>
    public static UnityProject OpenForWriting(string root, bool isDry) =>
        new(root, !isDry && Paths.Find(root, "Library/Tenon") != null ? CacheOf(root).ForWriting : CacheStore.None);

    /// <summary>Commits a change set for the browser, which does not wait for other writers.</summary>
    /// <exception cref="TenonException">Nothing was written; the message says why.</exception>
    public static void Commit(string root, IReadOnlyList<FileChange> changes, Disk? disk = null)
    {
        using var held = ProjectLock.Take(root, TimeSpan.Zero);
        var transaction = new Transaction(held, disk);
        transaction.Recover();
        transaction.Commit(changes);
    }

    public static UnityProject Open(string root, bool usesCache = true) => new(root, usesCache ? CacheOf(root) : CacheStore.None);
}
