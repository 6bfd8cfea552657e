namespace Tenon.Workspace;

/// <summary>Finds the folder of a Unity project.</summary>
internal static class ProjectFolder
{
    private const int SearchDepth = 3;

    /// <summary>The project that holds a path, or null.</summary>
    public static string? Around(string path)
    {
        for (var folder = Normalize(path); folder != null; folder = Path.GetDirectoryName(folder))
        {
            if (IsProject(folder))
                return folder;
        }

        return null;
    }

    /// <summary>The project in <paramref name="named"/>, or where that is null the one around <paramref name="current"/>.</summary>
    /// <exception cref="TenonException">There is none. The message names projects nearby.</exception>
    public static string Locate(string? named, string current)
    {
        var folder = Normalize(Path.Combine(current, named ?? ""));
        var around = Around(folder);
        if (around != null && (named == null || around == folder))
            return around;
        if (!Directory.Exists(folder))
        {
            throw new TenonException(File.Exists(folder)
                ? $"'{folder}' is a file, not a Unity project's folder." : $"The folder '{folder}' does not exist.");
        }

        var nearby = around != null ? new[] { around } : Below(folder, SearchDepth).Take(5).ToArray();
        throw new TenonException($"'{folder}' is not a Unity project: it has no Assets and ProjectSettings folders."
            + (nearby.Length == 0
                ? "" : $" Did you mean {string.Join(" or ", nearby.Select(path => $"'{Paths.Relative(current, path)}'"))}?"));
    }

    private static string Normalize(string path)
    {
        var full = Path.GetFullPath(path);
        return full.Length > Path.GetPathRoot(full)!.Length ? full.TrimEnd(Path.DirectorySeparatorChar) : full;
    }

    private static bool IsProject(string folder) =>
        Paths.Find(folder, "ProjectSettings/ProjectVersion.txt") != null
        || (Directory.Exists(Paths.Find(folder, "Assets"))
            && (Paths.Find(folder, "ProjectSettings") ?? Paths.Find(folder, "Packages/manifest.json")) != null);

    private static IEnumerable<string> Below(string folder, int depth) => Paths.Entries(folder)
        .Where(entry => Directory.Exists(entry) && !Paths.IsIgnored(Path.GetFileName(entry), isFolder: true))
        .Take(100)
        .SelectMany(child => IsProject(child) ? new[] { child } : depth > 1 ? Below(child, depth - 1) : Enumerable.Empty<string>());
}
