using CsCheck;
using Tenon.Model.Project;
using Tenon.Scripts;
using Tenon.Workspace.Checks;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Projects;

internal sealed class CacheTests : ProjectTest
{
    private const string Prefab = "Assets/Lever.prefab";

    /// <summary>Each edit has two states, and each matters to a file other than its own.</summary>
    private static readonly Action<TestProject, bool>[] Edits =
    [
        (project, on) =>
            project.Script("Core/Opening",
                $"public class Opening : MonoBehaviour {{ public void {(on ? "Open" : "Swing")}() {{ }} public {(on ? "Animator" : "Material")} look; }}"),
        (project, on) => project.Script("Door", $"public class Door : {(on ? "Opening" : "MonoBehaviour")} {{ }}"),
        (project, on) => project.Script("Core/Names",
            $"public static class Names {{ public const string Foe = \"{(on ? "Enemy" : "Foe")}\", Old = \"{(on ? "used" : "x")}\"; }}"),
        (project, on) => project.Script("Core/Parts", $"public class Parts {{ public {(on ? "Animator" : "Material")} body; }}"),
        (project, on) => project.Script("Burn", on ? "[Serializable] class Burn { }" : "[Serializable] class Burns { }"),
        (project, on) =>
            project.Script("Fire", on ? "[MovedFrom(false, null, null, \"Burn\")] class Fire { }" : "#if A\nclass Burn { }\n#endif"),
        (project, on) => project.Write("ProjectSettings/Tenon.json", on ? "{}" : "{ \"defines\": [\"A\"] }"),
        (project, on) => project.Add("Assets/Core/Core.asmdef", $"{{ \"name\": \"Core\", \"autoReferenced\": {(on ? "true" : "false")} }}"),
        (project, on) => project.Objects(Prefab, GameObject(1, on ? "Lever" : "Handle"),
            Behaviour(3, 1, "Lever", Event("used", Call(on ? 4 : 3, "Open"))), Behaviour(4, 1, "Door")),
        (project, on) => _ = on ? project.Add("Assets/Click.wav", "x") : project.Delete("Assets/Click.wav"),
        (project, on) => _ = on ? project.Script("Input", "class Input { }") : project.Delete("Assets/Input.cs"),
        (project, on) => _ = on ? project.Packages() : project.WithAbsentPackage(),
        (project, on) =>
            File.Move(project.PathOf(on ? "Hero.fbx" : "Assets/Hero.fbx"), project.PathOf(on ? "Assets/Hero.fbx" : "Hero.fbx")),
        (project, on) => project.Setting("TagManager", on ? "tags:\n- Enemy" : "tags:\n- Foe"),
    ];

    [SetUp]
    public void AddAProject()
    {
        Project.Behaviour("Lever", """
            [FormerlySerializedAs(Names.Old)] public UnityEvent pulled; public AudioClip sound; [SerializeReference] object effect;
            void A(Door door, Parts parts) { CompareTag(Names.Foe); door.look.SetFloat("x", 1); parts.body.SetFloat("y", 1); Input.GetAxis("z"); }
            """);
        Project.Objects("Assets/A.controller", "--- !u!91 &9100000\nAnimatorController:\n  m_AnimatorParameters: []\n").Scene(
            Instance(50, Prefab, (3, "used.m_PersistentCalls.m_Calls.Array.data[0].m_MethodName", "Swing"),
                (3, "sound", Ref("Assets/Click.wav", 8300000)), (3, "managedReferences[1]", "Assembly-CSharp Burn")));
        Project.Write("Hero.fbx", "x")
            .Write("Assets/Hero.fbx.meta", $"guid: {Guid("hero")}\nModelImporter:\n  a: {Ref("gone", 2100000)}\n");
        Array.ForEach(Edits, edit => edit(Project, true));
    }

    [Test]
    public void After_any_edits_the_cache_gives_what_a_fresh_check_gives()
    {
        var states = Edits.Select(_ => true).ToArray();
        var reports = new HashSet<string>();
        Gen.Int[0, Edits.Length - 1].Array[1, 2].Sample(
            picks =>
            {
                Array.ForEach(picks, pick => Edits[pick](Project, states[pick] = !states[pick]));
                var fresh = Project.Check("--no-cache").ToString();
                Assert.That(Project.Check().ToString(), Is.EqualTo(fresh));
                reports.Add(fresh);
            },
            iter: 200,
            threads: 1);
        Assert.That(reports, Has.Count.GreaterThan(20));
    }

    [Test]
    public void Only_the_files_that_an_edit_can_affect_are_read_again()
    {
        Assert.That(FilesRead(), Is.GreaterThan(5));
        Assert.That(FilesRead(), Is.Zero);
        Project.Replace("Assets/Lever.cs", "CompareTag(Names.Foe);", "").Add("Assets/Other.png", "x")
            .Replace("Assets/Core/Parts.cs", "body", "limb");
        Assert.That(FilesRead(), Is.Zero);
        Edits[8](Project, false);
        Assert.That(FilesRead(), Is.EqualTo(2), "the prefab and the scene");
    }

    [Test]
    public void A_damaged_cache_counts_as_none([Values(0, 5, 100)] int length)
    {
        var expected = Project.Check().ToString();
        var files = Directory.GetFiles(Project.PathOf("Library/Tenon"), "*.cache");
        Assert.That(files, Is.Not.Empty);
        foreach (var file in files)
            File.WriteAllBytes(file, [.. File.ReadAllBytes(file).Take(length)]);
        Assert.That(Project.Check().ToString(), Is.EqualTo(expected));
    }

    [Test]
    public void No_cache_writes_nothing_and_a_cache_that_cannot_be_written_does_no_harm()
    {
        var expected = Project.Check("--no-cache").ToString();
        Assert.That(Project.PathOf("Library"), Does.Not.Exist);
        Assert.That(Project.Write("Library/Tenon", "a file").Check().ToString(), Is.EqualTo(expected));
    }

    private int FilesRead()
    {
        var project = new UnityProject(Project.Root, new CacheStore(Project.Root, CodeReader.Build));
        return new Checker(project).Run(CodeReader.Read(project)).FilesRead;
    }
}
