using System.Text;
using System.Text.Json;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Scripts;

namespace Tenon.Tests.Support;

/// <summary>A Unity project in a temporary folder. Every asset and folder gets a meta file.</summary>
internal sealed class TestProject : IDisposable
{
    private readonly string _parent = Paths.Real(Directory.CreateTempSubdirectory("tenon").FullName);

    // Each write has a later time than the last, and all lie in the past, so that the cache trusts them.
    private DateTime _clock = DateTime.UtcNow.AddDays(-1);

    public TestProject(string version = "2022.3.20f1", string name = "Game")
    {
        Root = Directory.CreateDirectory(Path.Combine(_parent, name, "Assets")).Parent.FullName;
        Write("ProjectSettings/ProjectVersion.txt", $"m_EditorVersion: {version}\n");
        Packages();
        Setting("TagManager", "tags:\n- Enemy\nlayers:\n- Default\n- \n- Ground");
        Setting("InputManager", "m_Axes:\n- m_Name: Horizontal\n- m_Name: Jump");
        Setting("EditorBuildSettings", "m_Scenes: []");
    }

    public string Root { get; }

    public string PathOf(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public string Read(string path) => File.ReadAllText(PathOf(path));

    /// <summary>The first line that holds some text, from 1.</summary>
    public int LineOf(string path, string text) =>
        Array.FindIndex(File.ReadAllLines(PathOf(path)), line => line.Contains(text, StringComparison.Ordinal)) + 1;

    /// <summary>Writes a file alone, with no meta file.</summary>
    public TestProject Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public TestProject Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path)));
        File.WriteAllBytes(PathOf(path), bytes);
        File.SetLastWriteTimeUtc(PathOf(path), _clock = _clock.AddSeconds(1));
        return this;
    }

    /// <summary>Copies a folder's files, which may be read-only, into the project.</summary>
    public TestProject Copy(string folder, string to = "")
    {
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
            Write(Path.Combine(to, Path.GetRelativePath(folder, file)), File.ReadAllBytes(file));
        return this;
    }

    public TestProject Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    public TestProject Add(string path, byte[] bytes)
    {
        Write(path, bytes);
        for (; path.Contains('/') && !File.Exists(PathOf(path + ".meta")); path = Asset.FolderOf(path))
            Write(path + ".meta", $"fileFormatVersion: 2\nguid: {Yml.Guid(path)}\n");
        return this;
    }

    public TestProject Objects(string path, params string[] documents) => Add(path, Yml.Header + string.Concat(documents));

    /// <summary>Adds <c>Assets/{name}.cs</c>, with the usual usings in its first line.</summary>
    public TestProject Script(string name, string code) => Add(
        $"Assets/{name}.cs",
        "using System; using System.Collections.Generic; using UnityEngine; using UnityEngine.Events; using UnityEngine.SceneManagement; "
        + $"using UnityEngine.Serialization; using UnityEngine.Scripting.APIUpdating;\n{code}\n");

    /// <summary>Adds a script with one MonoBehaviour.</summary>
    public TestProject Behaviour(string name, string members = "") =>
        Script(name, $"public class {name} : MonoBehaviour\n{{\n{members}\n}}");

    /// <summary>Adds the scene <c>Assets/Main.unity</c>, whose object <c>Root</c> has id 10, with these further objects.</summary>
    public TestProject Scene(params string[] documents) => Objects("Assets/Main.unity", [Yml.GameObject(10, "Root"), .. documents]);

    public TestProject Setting(string name, string fields) =>
        Write($"ProjectSettings/{name}.asset", $"{Yml.Header}--- !u!78 &1\n{name}:\n{Yml.Indent(fields, 2)}");

    public TestProject Packages(params string[] entries) =>
        Write("Packages/manifest.json",
            $"{{ \"dependencies\": {{ {string.Join(", ", entries.Append("\"com.unity.modules.ui\": \"1.0.0\""))} }} }}");

    public TestProject WithAbsentPackage() => Packages("\"com.example.absent\": \"1.0.0\"");

    public TestProject Replace(string path, string text, string with)
    {
        Assert.That(Read(path), Does.Contain(text));
        return Write(path, Read(path).Replace(text, with, StringComparison.Ordinal));
    }

    /// <summary>Deletes files with their meta files.</summary>
    public TestProject Delete(params string[] paths)
    {
        foreach (var path in paths)
        {
            File.Delete(PathOf(path));
            File.Delete(PathOf(path + ".meta"));
        }

        return this;
    }

    /// <summary>Commits everything, in a repository that is made on first use. Returns the commit's short id.</summary>
    public string Commit()
    {
        var git = Prerequisites.Program("git");
        Processes.Require(git, Root, "init", "-q");
        Processes.Require(git, Root, "add", "-A");
        Processes.Require(git, Root, "-c", "user.name=Test", "-c", "user.email=test@example.invalid",
            "-c", "commit.gpgsign=false", "commit", "-qm", "Change");
        return Processes.Require(git, Root, "rev-parse", "HEAD")[..8];
    }

    public Run Tenon(params string[] arguments) => Run.Tenon(Root, arguments);

    /// <summary>Checks the project, and asserts that the exit code agrees with the findings.</summary>
    public Report Check(params string[] options)
    {
        var run = Tenon(["check", "--format", "json", .. options]);
        var report = run.Json.Deserialize<Report>(JsonSerializerOptions.Web);
        Assert.That(run.ExitCode, Is.EqualTo(report.Findings.Any(found => found.Severity == "error") ? 1 : 0));
        return report;
    }

    /// <summary>Every file with its content, to tell what a command has changed.</summary>
    public Dictionary<string, string> Snapshot() => Directory.EnumerateFiles(Root, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Paths.Relative(Root, path), path => $"{File.GetLastWriteTimeUtc(path).Ticks} {File.ReadAllText(path)}");

    public UnityProject Open() => new(Root, CacheStore.None);

    public ProjectSchema Schema() => CodeReader.Read(Open()).Schema;

    public void Dispose()
    {
        foreach (var file in new DirectoryInfo(PathOf(".git")) is { Exists: true } git
            ? git.GetFiles("*", SearchOption.AllDirectories) : [])
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(_parent, recursive: true);
    }
}

/// <summary>Gives each test a project of its own.</summary>
internal abstract class ProjectTest
{
    protected TestProject Project { get; private set; }

    [SetUp]
    public void CreateProject() => Project = new TestProject();

    [TearDown]
    public void DeleteProject() => Project.Dispose();
}
