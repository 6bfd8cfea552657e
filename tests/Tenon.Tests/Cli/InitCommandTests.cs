using System.Text;

namespace Tenon.Tests.Cli;

internal sealed class InitCommandTests : ProjectTest
{
    private const string Manifest = "Packages/manifest.json";
    private const string Url = "https://example.invalid/tenon.git";
    private const string Entry = $"\"com.tenon.toolkit\": \"{Url}?path=/package#v1\"";

    [Test]
    public void It_adds_the_package_and_settings_and_changes_nothing_else()
    {
        var before = Project.Snapshot();
        Assert.That(Project.Tenon("init").ExitCode, Is.Zero);
        var after = Project.Snapshot();
        Assert.That(after.Except(before).Select(file => file.Key), Is.EquivalentTo(new[] { Manifest, "ProjectSettings/Tenon.json" }));
        Assert.That(Project.Tenon("init").Out, Does.Contain("already"));
        Assert.That(Project.Snapshot(), Is.EqualTo(after));
        Assert.That(Project.Open().Packages.Present.Single().Name, Is.EqualTo("com.tenon.toolkit"));
        Assert.That(Project.Tenon("generate").ExitCode, Is.Zero);
        Project.Check().IsClean();
    }

    [TestCase("2021.3.40f1", false)]
    [TestCase("2022.3.11f1", false)]
    [TestCase("2022.3.12f1", true)]
    [TestCase("6000.0.1f1", true)]
    public void An_editor_that_cannot_compile_the_package_does_not_get_it(string version, bool isSupported)
    {
        var before = Project.Write("ProjectSettings/ProjectVersion.txt", $"\uFEFFm_EditorVersion: {version}\r\n").Snapshot();
        var run = Project.Tenon("init");
        Assert.That(Project.Snapshot(), isSupported ? Is.Not.EqualTo(before) : Is.EqualTo(before));
        if (!isSupported)
            run.IsRefusal($"is on Unity {version}, and the package needs 2022.3.12f1");
    }

    [Test]
    public void The_shaders_that_Unity_imports_for_TextMesh_Pro_get_no_views()
    {
        foreach (var path in new[] { "Assets/TextMesh Pro/Shaders/TMP_SDF.shader", "Assets/Toon.shader" })
            Project.Add(path, "Shader \"A\" { Properties { _Steps (\"Steps\", Float) = 1 } }");
        Project.Tenon("init");
        Assert.That(Project.Tenon("generate").Out, Does.Contain("ToonShader").And.Not.Contain("TMP"));
    }

    [TestCase("{\n\t// Ours\n\t\"dependencies\": {\n\t\t\"a\": \"1\"\n\t}\n}",
        $"{{\n\t// Ours\n\t\"dependencies\": {{\n\t\t{Entry},\n\t\t\"a\": \"1\"\n\t}}\n}}")]
    [TestCase("{\n  \"dependencies\": {}\n}\n", $"{{\n  \"dependencies\": {{\n    {Entry}\n  }}\n}}\n")]
    [TestCase("{\n  \"testables\": []\n}\n", $"{{\n  \"dependencies\": {{\n    {Entry}\n  }},\n  \"testables\": []\n}}\n")]
    [TestCase("{ \"dependencies\": { \"a\": \"1\" } }\n", $"{{ \"dependencies\": {{ {Entry}, \"a\": \"1\" }} }}\n")]
    public void The_manifest_keeps_its_layout_encoding_and_line_ends(string before, string after)
    {
        static byte[] Saved(string text) =>
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))];
        Project.Write(Manifest, Saved(before)).Tenon("init", "--source", Url + "#v1");
        Assert.That(File.ReadAllBytes(Project.PathOf(Manifest)), Is.EqualTo(Saved(after)), Project.Read(Manifest));
    }

    [TestCase("https://example.invalid/tenon/#v1")]
    [TestCase(Url + "?path=/package#v1")]
    public void A_git_url_gets_the_form_that_Unity_takes(string source)
    {
        Project.Tenon("init", "--source", source);
        Assert.That(Project.Read(Manifest), Does.Contain(Entry));
    }

    [Test]
    public void A_local_repository_with_a_revision_stays_a_git_url() => Assert.That(
        Project.Tenon("init", "--source", "file:///srv/tenon#main").Out, Does.Contain("git+file:///srv/tenon?path=/package#main"));

    [Test]
    public void A_source_that_is_named_replaces_the_earlier_one_and_nothing_else()
    {
        static byte[] Saved(string entry) => Encoding.Unicode.GetBytes($"\uFEFF{{ // Ours\r\n\"dependencies\": {{ {entry} }} }}\r\n");
        Project.Write(Manifest, Saved("\"com.tenon.toolkit\": \"file:/gone\""));
        Assert.That(Project.Tenon("init").Out, Does.Contain("already"));
        Assert.That(Project.Tenon("init", "--source", Url + "#v1").Out, Does.Contain("now comes from"));
        Assert.That(File.ReadAllBytes(Project.PathOf(Manifest)), Is.EqualTo(Saved(Entry)));
        Assert.That(Project.Tenon("init", "--source", Url + "#v1").Out, Does.Contain("already"));
    }

    [Test]
    public void A_tarball_in_the_project_goes_by_a_relative_path_and_settings_are_kept()
    {
        Project.Write("Vendor/tenon.tgz", "x").Write("ProjectSettings/Tenon.json", "// Ours\n{}")
            .Tenon("init", "--source", "Vendor/tenon.tgz");
        Assert.That((Project.Read(Manifest).Contains("\"file:../Vendor/tenon.tgz\"", StringComparison.Ordinal),
            Project.Read("ProjectSettings/Tenon.json")), Is.EqualTo((true, "// Ours\n{}")));
    }

    [TestCase("{ \"dependencies\": ", Url, "manifest.json:1:")]
    [TestCase("{ \"dependencies\": [] }", Url, "manifest.json:1:")]
    [TestCase(null, Url, "Open it in Unity once")]
    [TestCase("{}", "Assets", "no folder with Tenon's package.json")]
    public void Bad_input_changes_nothing(string manifest, string source, string reason)
    {
        var before = (manifest == null ? Project.Delete(Manifest) : Project.Write(Manifest, manifest)).Snapshot();
        Project.Tenon("init", "--source", source).IsRefusal(reason);
        Assert.That(Project.Snapshot(), Is.EqualTo(before));
    }
}
