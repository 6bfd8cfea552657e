using System.Text;
using CsCheck;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Projects;

/// <summary>Files as people really save them, and as accidents leave them.</summary>
internal sealed class SavedFormTests : ProjectTest
{
    [Test]
    public void Encodings_and_line_ends_change_nothing([Values("utf-8", "utf-16", "utf-16BE")] string name,
        [Values("\n", "\r\n", "\r")] string newLine)
    {
        var clean = Faulty(Project).Check();
        Assert.That(clean.Findings.Select(found => (found.Rule, found.Severity)),
            Is.EqualTo(new[] { ("unknown-tag", "warning"), ("missing-method", "error") }));
        var encoding = Encoding.GetEncoding(name);
        foreach (var path in FilesOf(Project))
        {
            Project.Write(path,
                [.. encoding.GetPreamble(), .. encoding.GetBytes(Project.Read(path).Replace("\n", newLine, StringComparison.Ordinal))]);
        }

        Assert.That(Project.Check().ToString(), Is.EqualTo(clean.ToString()));
    }

    [Test]
    public void Nor_do_spaces_and_other_letters_in_the_path()
    {
        using var other = new TestProject(name: "Mön jeu 游戏 #1");
        Assert.That(Faulty(other).Check().ToString(), Is.EqualTo(Faulty(Project).Check().ToString()));
    }

    // In Shift JIS the second byte of 表 is a backslash.
    [TestCase(1252, "Épée", 'é')]
    [TestCase(1251, "Враг", 'я')]
    [TestCase(936, "敌人", '≤')]
    [TestCase(932, "敵表", '表')]
    public void Nor_does_a_legacy_code_page(int page, string tag, char letter)
    {
        Project.Setting("TagManager", $"tags:\n- {tag}")
            .Behaviour("Hero", $"// {tag}\nchar c = '{letter}';\nvoid A() {{ CompareTag(\"{tag}\"); CompareTag(\"Nope\"); }}");
        var clean = Project.Check().Only("unknown-tag", "error", "Nope");
        Project.Write("Assets/Hero.cs", CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(Project.Read("Assets/Hero.cs")));
        Assert.That(Project.Check().Findings, Is.EqualTo(new[] { clean }));
    }

    [Test]
    public void Mutated_files_never_crash_a_command()
    {
        var files = FilesOf(Faulty(Project)).Where(path => path != "ProjectSettings/Tenon.json")
            .ToDictionary(path => path, path => File.ReadAllBytes(Project.PathOf(path)));
        files.Add("Assets/Lib.dll",
            Dlls.Compile("Lib", "public class Lamp<T> : UnityEngine.MonoBehaviour { public T[] a; public void B(int c) { } }"));
        Project.Add("Assets/Lib.dll", files["Assets/Lib.dll"]);
        Gen.OneOf<string>(
            [.. files.Keys.Where(
                path => !path.EndsWith(".meta", StringComparison.Ordinal) || path.Contains(".cs", StringComparison.Ordinal))])
            .SelectMany(path => Mutations.Of(files[path]).Select(bytes => (path, bytes)))
            .Sample(
                (path, bytes) =>
                {
                    try
                    {
                        Project.Write(path, bytes);
                        Assert.That(Project.Check().Files, Is.Positive);
                        Assert.That(Project.Tenon("show", path).ExitCode, Is.AnyOf(0, 2));
                        Assert.That(Project.Tenon("refs", "Assets/Дверь 1/Door.prefab").ExitCode, Is.Zero);
                    }
                    finally
                    {
                        Project.Write(path, files[path]);
                    }
                },
                iter: int.Parse(Environment.GetEnvironmentVariable("TENON_FUZZ_RUNS") ?? "300",
                    System.Globalization.CultureInfo.InvariantCulture),
                threads: 1,
                print: mutant => $"{mutant.Item1}\n{Encoding.Latin1.GetString(mutant.Item2)}");
    }

    private static string[] FilesOf(TestProject project) => [.. Directory.EnumerateFiles(project.Root, "*", SearchOption.AllDirectories)
        .Select(path => Model.Project.Paths.Relative(project.Root, path))
        .Where(path => !path.StartsWith("Library", StringComparison.Ordinal))];

    private static TestProject Faulty(TestProject project)
    {
        const string Prefab = "Assets/Дверь 1/Door.prefab";
        return project
            .Write("ProjectSettings/Tenon.json",
                "// Ours\n{\n  \"check\": { /* for now */ \"severity\": { \"unknown-tag\": \"warning\", }, },\n}\n")
            .Add("Assets/Game.asmdef", "{\n  // The game\n  \"name\": \"Game\"\n}\n")
            .Behaviour("Door",
                "public UnityEvent opened;\n[SerializeReference] List<object> parts;\n[Serializable] class Hinge { }\nvoid Öffne() => CompareTag(\"Tür\");")
            .Objects(Prefab, GameObject(1, "\"T\\xFCr\""),
                Behaviour(3, 1, "Door", Event("opened", Call(3, "Öffne")) + "parts:\n- rid: 1\n" + Registry("Door/Hinge, , Game")))
            .Objects("Assets/Clip.controller", "--- !u!91 &9100000\nAnimatorController:\n  m_AnimatorParameters:\n  - m_Name: A\n")
            .Scene(Instance(50, Prefab, 10, "", (3, "opened.m_PersistentCalls.m_Calls.Array.data[0].m_MethodName", "Shut"),
                (3, "managedReferences[2]", "Game Door/Hinge")), Stub(51, 50, Prefab, 3));
    }
}
