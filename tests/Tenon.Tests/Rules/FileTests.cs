using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class FileTests : ProjectTest
{
    private const string Conflict = "<<<<<<< HEAD\n=======\n>>>>>>> other\n";

    [Test]
    public void A_missing_meta_names_its_file() =>
        Assert.That(Project.Write("Assets/Icon.png", "x").Check().Only("missing-meta", "error", "Icon.png.meta").File,
            Is.EqualTo("Assets/Icon.png"));

    [Test]
    public void A_duplicate_guid_names_both_files()
    {
        Project.Add("Assets/A.png", "x").Write("Assets/B.png", "x").Write("Assets/B.png.meta", Project.Read("Assets/A.png.meta"));
        var found = Project.Check().Only("duplicate-guid", "error", "Assets/A.png", "Assets/B.png");
        Assert.That((found.File, found.Line), Is.EqualTo(("Assets/B.png.meta", 2)));
    }

    [TestCase("Assets/.git/a.cs")]
    [TestCase("Assets/Samples~/a.unity")]
    [TestCase("Assets/CVS/a.png")]
    [TestCase("Assets/a.tmp")]
    [TestCase("Assets/.DS_Store")]
    public void What_Unity_ignores_is_not_read(string path) => Project.Write(path, Conflict).Check().IsClean();

    [Test]
    public void A_plug_in_folder_is_one_asset() =>
        Project.Write("Assets/Lib.bundle/Contents/Info.plist", "x")
            .Write("Assets/Lib.bundle.meta", $"guid: {Guid("lib")}").Check().IsClean();

    [Test]
    public void Letter_case_is_free_in_metas_and_folders() => Project.Add("Assets/audio/a.wav", "x")
        .Write("Assets/Audio/b.wav", "x").Write("Assets/audio/B.WAV.META", $"guid: {Guid("b")}").Check().IsClean();

    [TestCase("Assets/A.prefab", Header + "--- !u!1 &1\nGameObject:\n" + Conflict, 5)]
    [TestCase("Assets/A.cs", "class A {\n" + Conflict + "}", 2)]
    [TestCase("Assets/A.shader", Conflict, 1)]
    [TestCase("Assets/A.asmdef", "{\n" + Conflict + "}", 2)]
    [TestCase("Packages/manifest.json", Conflict, 1)]
    [TestCase("ProjectSettings/TagManager.asset", Conflict, 1)]
    [TestCase("ProjectSettings/ProjectVersion.txt", Conflict, 1)]
    public void A_conflict_is_one_finding_at_its_line(string path, string text, int line)
    {
        var found = (path.StartsWith("Assets", StringComparison.Ordinal) ? Project.Add(path, text) : Project.Write(path, text))
            .Check().Only("merge-conflict", "error");
        Assert.That((found.File, found.Line), Is.EqualTo((path, line)));
    }

    [Test]
    public void Markers_in_a_comment_are_no_conflict() => Project.Script("A", $"/*\n{Conflict}*/").Check().IsClean();

    [Test]
    public void Users_of_a_conflicted_meta_are_not_blamed() => Project.Behaviour("Door").Scene(Behaviour(30, 10, "Door"))
        .Write("Assets/Door.cs.meta", $"<<<<<<< a\nguid: {Guid("other")}\n=======\nguid: {Guid("Assets/Door.cs")}\n>>>>>>> b\n")
        .Check().Only("merge-conflict", "error");

    [TestCase("Assets/A.prefab", Header + "--- !u!1 &1\nGameObject:\n  a: {b: 1\n", 5)]
    [TestCase("Assets/A.prefab", Header + "--- !u!1 &1\nGameObject:\n  a: 1\n--- !u!1 &1\nGameObject:\n  a: 1\n", 6)]
    [TestCase("Assets/A.prefab", Header + "--- !u!1 &1\nGameObject:\n  m_Component:\n  - component: {fileID: 2}\n  m_Name: Do", 7)]
    [TestCase("Assets/A.unity", "", 1)]
    [TestCase("Assets/A.cs", "class A {\n  void B( { }\n}", 2)]
    [TestCase("Assets/A.asmdef", "{\n  \"name\": }", 2)]
    public void A_broken_file_is_one_finding_and_the_rest_is_checked(string path, string text, int line)
    {
        var findings = Project.Add(path, text).Write("Assets/Z.png", "x").Check().Findings;
        Assert.That(findings.Select(found => (found.Rule, found.File, found.Line)),
            Is.EqualTo(new[] { ("unreadable-file", path, line), ("missing-meta", "Assets/Z.png", 1) }));
    }

    [Test]
    public void A_meta_without_a_guid_is_unreadable() =>
        Project.Write("Assets/A.png", "x").Write("Assets/A.png.meta", "fileFormatVersion: 2\nguid: 12\n")
            .Check().Only("unreadable-file", "error", "guid");

    [Test]
    public void Binary_files_and_pointers_are_unverified_and_the_summary_gives_the_cure()
    {
        Project.Add("Assets/Light.asset", new byte[200])
            .Add("Assets/Big.unity", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n");
        Project.Check().IsClean(unverified: 2);
        Assert.That(Project.Tenon("check").Out, Does.Contain("Force Text").And.Contain("git lfs pull"));
    }

    [Test]
    public void A_prefab_cycle_ends_with_one_message()
    {
        Project.Behaviour("Door", "public GameObject key;")
            .Objects("Assets/A.prefab", Instance(5, "Assets/B.prefab", (9, "key", Ref(77))))
            .Objects("Assets/B.prefab", Instance(6, "Assets/A.prefab", (9, "m_Name", "x")))
            .Scene(Instance(50, "Assets/A.prefab", 0, $"m_RemovedComponents:\n- {Ref("Assets/A.prefab", 4)}"));
        Project.Check().Only("unreadable-file", "error", "cycle", "Assets/A.prefab", "Assets/B.prefab");
    }

    [Test]
    public void Prefabs_that_multiply_past_the_limit_end_with_one_message()
    {
        Project.Objects("Assets/P0.prefab", GameObject(1, "Leaf"));
        for (var level = 1; level < 80; level++)
        {
            Project.Objects($"Assets/P{level}.prefab", Instance(level * 64, $"Assets/P{level - 1}.prefab"),
                Instance((level * 64) + 32, $"Assets/P{level - 1}.prefab"));
        }

        Project.Scene(Instance(50, "Assets/P79.prefab", (12345, "m_Name", "x"))).Check()
            .Only("unreadable-file", "error", "more than 64 deep");
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Making a link needs a privilege there.")]
    public void A_link_that_loops_ends_with_a_message([Values(".", "..", "Loop")] string target)
    {
        File.CreateSymbolicLink(Project.PathOf("Assets/Loop"), target);
        Assert.That(Project.Check().Findings.Select(found => (found.Rule, found.File)),
            Is.EqualTo(new[] { ("unreadable-file", "Assets/Loop") }));
    }

    [TestCase("class A { ", "}")]
    [TestCase("namespace A { ", "}")]
    public void A_script_nested_past_the_limit_ends_with_a_message(string open, string close) =>
        Project.Script("A", string.Concat(Enumerable.Repeat(open, 5000)) + string.Concat(Enumerable.Repeat(close, 5000)))
            .Check().Only("unreadable-file", "error", "1000 deep");

    [Test]
    public void A_body_nested_past_the_limit_is_not_even_parsed() =>
        Project.Behaviour("A", $"int B() => {new string('(', 50_000)}1{new string(')', 50_000)};")
            .Check().Only("unreadable-file", "error", "1000 deep");

    [Test]
    public void Brackets_in_a_string_are_no_nesting() =>
        Project.Behaviour("A", $"string b = \"{new string('(', 5000)}\";").Check().IsClean();

    [Test]
    public void Another_programs_scene_is_not_Unitys() => Project.Add("Assets/Level.scene", "<scene>\n<node/></scene>").Check().IsClean();
}
