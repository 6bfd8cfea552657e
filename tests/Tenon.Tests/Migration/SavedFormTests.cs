using System.Text;
using CsCheck;
using Tenon.Cli;
using Tenon.Cli.Output;
using Tenon.Model.Text;
using Tenon.Model.Yaml;
using static Tenon.Tests.Migration.RenameNameTests;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>Files as people and systems save them, and the patch that a dry run prints for them.</summary>
internal sealed class SavedFormTests : MigrationTest
{
    private static readonly string[] Rename = ["rename", "tag", "Enemy", "Foe"];

    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["plain"] = Encoding.UTF8.GetBytes,
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r")),
        ["BOM"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes('\uFEFF' + text),
        ["Latin-1"] = Encoding.Latin1.GetBytes,
        ["no last line break"] = text => Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
        ["an escape sequence"] = text => Encoding.UTF8.GetBytes(text.Replace("é", "\u001B[2J")),
    };

    [TestCaseSource(nameof(FormNames))]
    public void A_file_keeps_its_form_and_the_patch_of_a_dry_run_gives_the_same_bytes(string form)
    {
        const string Path = "Assets/Level \"1\" é/My Scene.unity";
        static string Scene(string tag) => Header + "--- !u!1 &1\nGameObject:\n  m_TagString: " + tag + "\n  m_Name: Café\n"
            + Tagged(10, tag) + Tagged(20, "Player") + Tagged(30, tag) + "--- !u!1 &2\nGameObject:\n  m_TagString: " + tag + "\n";
        var path = OperatingSystem.IsWindows() ? Path.Replace("\"", "") : Path;
        Project.Add(path, Forms[form](Scene("Enemy"))).Add("Assets/A Scene.unity", Scene("Enemy"));
        var before = Files();
        var patch = Succeeds([.. Rename, "--dry-run"]).Out;
        AssertSame(Files(), before);
        Assert.That(patch, Does.Contain("-  m_TagString: Enemy").And.Contain("+  m_TagString: Foe").And.Not.Match(@"\e"));

        Succeeds(Rename);
        Assert.That(File.ReadAllBytes(Project.PathOf(path)), Is.EqualTo(Forms[form](Scene("Foe"))));
        var after = Files();
        Succeeds("rename", "tag", "Foe", "Enemy");
        AssertSame(Files(), before);

        Project.Write("../change.patch", patch);
        Processes.Require(Prerequisites.Program("git"), Project.Root, "-c", "core.autocrlf=false", "apply", "../change.patch");
        AssertSame(Files(), after);
    }

    [Test]
    public void On_a_screen_the_patch_has_no_control_characters()
    {
        Project.Add(Main, (Header + Tagged(10, "Enemy")).Replace("Thing", "\u001B[2J").Replace("\n", "\r\n"));
        using var output = new StringWriter { NewLine = "\n" };
        Program.Run([.. Rename, "--dry-run"], new Terminal(Project.Root, output, TextWriter.Null) { IsScreen = true });
        Assert.That(output.ToString(), Does.Contain("   m_Name: \\u001B[2J\n-  m_TagString: Enemy\n+  m_TagString: Foe\n"));
    }

    [Test]
    public void Any_text_can_replace_a_wrapped_value_and_be_replaced_by_the_first_again()
    {
        var word = Gen.OneOf("a", "Game.Burn", "x:", "#", "'", "\"", "é", "名", "[1]", "b,", "-", "\\", "}");
        Gen.Select(word.Array[3], word.Array[3], Gen.Bool, Gen.Bool).Sample((first, second, inFlow, wraps) =>
        {
            var spelled = YamlScalar.Format(string.Join(' ', first), inFlow);
            var space = wraps && first[2] is "a" or "Game.Burn" ? spelled.LastIndexOf(' ') : -1;
            spelled = space < 0 ? spelled : spelled.Remove(space, 1).Insert(space, "\n    ");
            var original = inFlow ? $"k: {{v: {spelled}, w: 1}}\n" : $"k:\n  v: {spelled}\n  w: 1\n";
            var changed = Set(original, string.Join(' ', second));
            Assert.That(ValueOf(changed).Text, Is.EqualTo(string.Join(' ', second)), changed);
            Assert.That(Set(changed, string.Join(' ', first)), Is.EqualTo(original));
        }, iter: 5000);

        static YamlNode ValueOf(string yaml) => YamlFile.Parse(Utf8Text.From(yaml)).Documents[0].Body["k"]["v"];
        static string Set(string yaml, string text) => ValueOf(yaml) is var node
            ? Encoding.UTF8.GetString(Splice.Apply(node.File.Text, 0, node.File.Text.Length, [Splice.OfValue(node, text)])) : "";
    }

    [Test]
    public void Permissions_and_links_are_kept()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Ignore("Windows has no file modes, and links need a privilege.");
            return;
        }

        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        Project.Scene(Tagged(20, "Enemy")).Write("../Shared.prefab", Header + Tagged(20, "Enemy"));
        File.SetUnixFileMode(Project.PathOf(Main), Mode);
        File.CreateSymbolicLink(Project.PathOf(Prefab), "../../Shared.prefab");
        File.CreateSymbolicLink(Project.PathOf("Assets/Again.unity"), "Main.unity");
        Replaces(Rename, ("Enemy", "Foe"));
        Assert.That(File.GetUnixFileMode(Project.PathOf(Main)), Is.EqualTo(Mode));
        Assert.That(new FileInfo(Project.PathOf(Prefab)).LinkTarget, Is.EqualTo("../../Shared.prefab"));
        Assert.That(new FileInfo(Project.PathOf("Assets/Again.unity")).LinkTarget, Is.EqualTo("Main.unity"));
    }

    [Test]
    public void A_read_only_file_stops_the_run_and_a_dry_run_names_it()
    {
        Project.Scene(Tagged(20, "Enemy"));
        var file = new FileInfo(Project.PathOf(Main)) { IsReadOnly = true };
        Stops(Rename, $"{Main}:1: The file is read-only");
        Assert.That(Succeeds([.. Rename, "--dry-run"]).Error, Does.Contain("read-only"));
        file.IsReadOnly = false;
    }

    [TestCase("%YAML 1.1\n<<<<<<< ours\n  m_TagString: Enemy\n=======\n>>>>>>> theirs\n", "merge conflict")]
    [TestCase("%YAML 1.1\n--- !u!1 &1\nGameObject:\n  m_TagString: 'Enemy\n", "no closing quote")]
    [TestCase("\0\0\0\u0005\0\0\0Enemy\0\0\0", "binary")]
    [TestCase("version https://git-lfs.github.com/spec/v1\n", "git lfs pull")]
    public void A_file_that_may_be_affected_and_cannot_be_read_stops_the_run_unless_it_is_skipped(string content, string reason)
    {
        Project.Add(Prefab, content);
        Stops(Rename, Prefab, reason);
        Stops([.. Rename, "--dry-run"], reason);
        Assert.That(Replaces([.. Rename, "--skip", "*.prefab"], ("- Enemy", "- Foe")).Out,
            Does.Contain($"{Prefab}:1: The file may store 'Enemy'"));
    }

    [Test]
    public void An_unreadable_file_that_cannot_be_affected_is_no_obstacle()
    {
        Project.Behaviour("Door", "public int size;").Scene(Behaviour(12, 10, "Door", "size: 1"))
            .Add(Prefab, "%YAML 1.1\n<<<<<<< ours\n=======\n>>>>>>> theirs\n").Add("Assets/Other.prefab", "\0\0\0resize\0")
            .Add("Assets/LightingData.asset", "\0\0\0LightingDataAsset\0size\0")
            .Add("Assets/Wood.mat", "version https://git-lfs.github.com/spec/v1\n");
        Replaces(["rename", "field", "Door.size", "width"], ("size: 1", "width: 1"));
    }

    [Test]
    public void A_package_that_cannot_be_edited_is_left_and_named()
    {
        const string Package = "Library/PackageCache/com.example.orcs@1.0.0/";
        Project.Packages("\"com.example.orcs\": \"1.0.0\"")
            .Write(Package + "package.json", """{ "name": "com.example.orcs", "version": "1.0.0" }""")
            .Write(Package + "Orc.prefab", Header + Tagged(10, "Enemy"));
        Assert.That(Replaces(Rename, ("- Enemy", "- Foe")).Out, Does.Contain("keeps 'Enemy', since its package cannot be edited"));
    }

    private static string[] FormNames() => [.. Forms.Keys];
}
