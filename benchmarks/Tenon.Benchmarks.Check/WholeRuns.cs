namespace Tenon.Benchmarks.Check;

/// <summary>Times the installed tool as a user runs it, start of the process included. Each figure is the median of three runs.</summary>
internal sealed class WholeRuns(string tool)
{
    private const long Megabyte = 1_000_000;

    private readonly ToolRuns _runs = new(tool);

    public void SecondCheck()
    {
        using var project = new LargeProject();
        project.GrowTo(500 * Megabyte);
        var edit = 0;
        var first = Measure(project, () => ClearCache(project.Root));
        Console.WriteLine(
            $"| run on {project.Bytes / Megabyte} MB | seconds | of the first |\n|---|---|---|\n| first | {first.Seconds:F2} | |");
        foreach (var (name, change) in new (string, Action)[]
        {
            ("no edit", () => { }),
            ("a scene edited", () => project.Edit("Assets/Level3.unity", text => text.Replace("speed: 2", "speed: 21"))),
            ("a prefab that most scenes use edited",
                () => project.Edit("Assets/Prop7.prefab", text => text.Replace("speed: 2", "speed: 21"))),
            ("a method's body edited", () => project.Edit("Assets/Part900.cs", text => text.Replace("count > 1", "count > 11"))),
            ("a method added", () => project.Edit("Assets/Part900.cs", text => text.Replace("used;", $"used; void New{edit++}() {{ }}"))),
            ("a class added", () => project.Edit("Assets/Part900.cs", text => $"{text}class New{edit++} {{ }}\n")),
        })
        {
            var second = Measure(project, change);
            Console.WriteLine($"| {name} | {second.Seconds:F2} | {second.Seconds / first.Seconds:F2} |");
        }
    }

    public void Scale()
    {
        using var project = new LargeProject();
        Console.WriteLine("| assets, MB | seconds | peak memory, MB |\n|---|---|---|");
        foreach (var megabytes in new[] { 100, 250, 500, 1000 })
        {
            project.GrowTo(megabytes * Megabyte);
            Print(project, "");
        }

        project.GrowTo(project.Bytes + 1, sceneBytes: 100_000_000);
        Print(project, ", with one scene of 100");
    }

    /// <summary>Cold renames and cold checks in turns. Each rename is taken back before the next turn.</summary>
    public void Rename(int megabytes)
    {
        using var project = new LargeProject();
        project.GrowTo(megabytes * Megabyte);
        project.ShareNames();
        Console.WriteLine($"| rename on {project.Bytes / Megabyte} MB | changes | seconds | of a cold check | peak memory, MB |");
        Console.WriteLine("|---|---|--:|--:|--:|");
        foreach (var (kind, owner, name) in new[]
        {
            ("field", "Part7.", "counts"), ("parameter", "", "Speed"),
            ("field", "Piece.", "speed"), ("method", "Piece.", "Step1"), ("type", "", "Piece"), ("tag", "", "Enemy"),
        })
        {
            string[] Command(bool isBack) =>
                ["rename", kind, owner + (isBack ? "Renamed" : name), isBack ? name : "Renamed", "--project", project.Root];
            var turns = Enumerable.Range(0, 3).Select(_ =>
            {
                ClearCache(project.Root);
                var check = Run(project);
                ClearCache(project.Root);
                var rename = _runs.Run(Command(isBack: false), "files? changed");
                _runs.Run(Command(isBack: true), "files? changed");
                return (rename.Seconds, Ratio: rename.Seconds / check.Seconds, rename.Peak,
                    Summary: rename.Output.TrimEnd().Split('\n')[^1]);
            }).OrderBy(turn => turn.Ratio).ToArray();
            Console.WriteLine($"| {kind} {owner}{name} | {turns[1].Summary} | {turns[1].Seconds:F2} | {turns[1].Ratio:F2} "
                + $"| {turns.Max(turn => turn.Peak) / Megabyte} |");
        }
    }

    public static void ClearCache(string root)
    {
        if (new DirectoryInfo(Path.Combine(root, "Library")) is { Exists: true } library)
            library.Delete(recursive: true);
    }

    private void Print(LargeProject project, string remark)
    {
        var (seconds, peak) = Measure(project, () => ClearCache(project.Root));
        Console.WriteLine($"| {project.Bytes / Megabyte}{remark} | {seconds:F2} | {peak / Megabyte} |");
    }

    private (double Seconds, long Peak) Measure(LargeProject project, Action prepare)
    {
        var runs = Enumerable.Range(0, 3).Select(_ =>
        {
            // The cache does not trust a file that was written a moment ago.
            prepare();
            Thread.Sleep(200);
            return Run(project);
        }).ToArray();
        return (runs.Select(run => run.Seconds).Order().ElementAt(1), runs.Max(run => run.Peak));
    }

    private (double Seconds, long Peak, string Output) Run(LargeProject project) =>
        _runs.Run(["check", project.Root], "\n1 error, 0 warnings and 0 notes");
}
