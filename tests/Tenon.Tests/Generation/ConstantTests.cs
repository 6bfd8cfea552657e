using CsCheck;
using Tenon.Model.Generation;
using Tenon.Model.Yaml;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Generation;

internal sealed class ConstantTests : ProjectTest
{
    [Test]
    public void Tags_and_layers_compile_with_no_references_and_layers_keep_their_gaps()
    {
        Project.Setting("TagManager",
            $"tags:\n- Enemy\nlayers:\n- Default\n- \n- Ignore Raycast\n{string.Concat(Enumerable.Repeat("- \n", 28))}- Last\nm_RenderingLayers:\n- Default\n- \n- Glow\nm_SortingLayers:\n- name: Front\n  uniqueID: 4294967295");
        var code = Generated.In(Project);
        Assert.That(code.Describe("LayerMasks"), Is.EqualTo("Default=1 IgnoreRaycast=4 Last=-2147483648"));
        Assert.That((code.Describe("RenderingLayers"), code.Describe("SortingLayers")), Is.EqualTo(("Default=0 Glow=2", "Front=-1")));
        code = new Generated([Project.Read("Assets/Generated/Tenon/Tags.g.cs"), Project.Read("Assets/Generated/Tenon/Layers.g.cs")],
            hasEngine: false);
        Assert.That((code.Describe("Layers"), code.Constants("Tags")["Enemy"]), Is.EqualTo(("Default=0 IgnoreRaycast=2 Last=31", "Enemy")));
    }

    [TestCase("Pascal", false, "MainCamera UIRoot2 Default _3d")]
    [TestCase("camel", false, "mainCamera uiRoot2 default _3d")]
    [TestCase("UPPER_SNAKE", false, "MAIN_CAMERA UI_ROOT2 DEFAULT _3D")]
    [TestCase("Pascal", true, "MainCameraTag UIRoot2Tag DefaultTag _3dTag")]
    public void Names_follow_the_style(string style, bool hasSuffix, string expected)
    {
        Tags("UI root2", "default", "3d").Write("ProjectSettings/Tenon.json",
            $"{{ \"generate\": {{ \"style\": \"{style}\", \"typeSuffix\": {(hasSuffix ? "true" : "false")} }} }}");
        Assert.That(Generated.In(Project).Constants("Tags").Keys, Is.SupersetOf(expected.Split(' ')));
    }

    [Test]
    public void Any_text_gives_a_valid_name_with_exactly_that_value([Values("Pascal", "camel", "UPPER_SNAKE")] string style)
    {
        string[] tags =
        [
            "class", "1st", "a-b.c/d", "say \"hi\" \\", "*/ } // {", "line\nbreak\u2028", "???",
            "😀", "\u202Eab", "Tags", "TagId", "ToString", "GetName", "value__",
            new string('x', 2000), "<summary>",
        ];
        Tags(tags).Write("ProjectSettings/Tenon.json", $"{{ \"generate\": {{ \"style\": \"{style}\", \"enums\": true }} }}");
        Assert.That(Generated.In(Project).Constants("Tags").Values.Skip(7), Is.EqualTo(tags));
    }

    [Test]
    public void Letters_of_any_script_are_kept() =>
        Assert.That(Generated.In(Tags("враг", "敌人", "épée longue", "हिन्दी")).Constants("Tags").Keys.Skip(7),
            Is.EqualTo(new[] { "Враг", "敌人", "ÉpéeLongue", "हिन्दी" }));

    [Test]
    public void Names_that_clash_get_distinct_ones_whatever_their_order()
    {
        string[] tags = ["my tag", "MyTag", "my-tag", "my_tag"];
        var names = Generated.In(Tags(tags)).Constants("Tags");
        Assert.That(names["MyTag"], Is.EqualTo("MyTag"));
        Assert.That(Generated.In(Tags([.. Enumerable.Reverse(tags)])).Constants("Tags"), Is.EquivalentTo(names));
        Assert.That(Generated.In(Tags(tags[..3])).Constants("Tags"), Is.SubsetOf(names), "Removing one renames no other.");
    }

    [Test]
    public void Any_set_of_texts_gets_valid_and_distinct_names() =>
        Gen.Select(Gen.String[Gen.Char["aA1_ -é\u0301\uD83D@"], 0, 4].HashSet[0, 30], Gen.Enum<NamingStyle>()).Sample((texts, style) =>
    {
        Dictionary<string, string> Names(IEnumerable<string> all) =>
            Identifiers.Assign(all.Select(text => (text, Identifiers.Of(text, style))), ["A"]);
        var names = Names(texts);
        Assert.That(names.Values,
            Is.Unique.And.All.Matches<string>(Microsoft.CodeAnalysis.CSharp.SyntaxFacts.IsValidIdentifier).And.No.Member("A"));
        Assert.That(Names(texts.Reverse()), Is.EquivalentTo(names));
    });

    [Test]
    public void Enums_convert_both_ways_and_keep_their_numbers()
    {
        const string Use =
            "return (TagId.Enemy.GetName(), Tags.TryParse(\"Enemy\", out var tag) && tag == TagId.Enemy, Tags.TryParse(\"enemy\", out _), (int)LayerId.Ground, (int)TagId.Enemy);";
        Project.Write("ProjectSettings/Tenon.json", "{ \"generate\": { \"enums\": true } }");
        var before = Generated.In(Project, Use).Run();
        Assert.That(before.ToString(), Does.StartWith("(Enemy, True, False, 2, "));
        Assert.That(Generated.In(Project.Replace("ProjectSettings/TagManager.asset", "- Enemy", "- Ally\n  - Enemy"), Use).Run(),
            Is.EqualTo(before));
    }

    [Test]
    public void Scenes_are_those_in_the_build_and_go_by_path_where_names_repeat()
    {
        Project.Objects("Assets/Moved/Menu.unity", GameObject(1, "A")).Setting("EditorBuildSettings", $"""
            m_Scenes:
            - enabled: 0
              path: Assets/Draft.unity
            - enabled: 1
              path: Assets/Old.unity
              guid: {Guid("Assets/Moved/Menu.unity")}
            - enabled: 1
              path: Assets/Ice/Boss.unity
            - enabled: 1
              path: Assets/Fire/Boss.unity
            """);
        var code = Generated.In(Project);
        Assert.That(code.Describe("Scenes"), Is.EqualTo("Menu=Menu IceBoss=Assets/Ice/Boss.unity FireBoss=Assets/Fire/Boss.unity"));
        Assert.That(code.Describe("Scenes+Indices"), Is.EqualTo("Menu=0 IceBoss=1 FireBoss=2"));
    }

    [Test]
    public void Resources_are_nested_like_their_folders()
    {
        foreach (var path in "Resources/Icons.png Resources/Icons.txt Resources/Icons/icons.v2.png Art/Resources/Icons/Icons/a.png Resources/Code.cs Editor/Resources/Tool.png".Split(' '))
            Project.Add("Assets/" + path, "");
        var code = Generated.In(Project);
        Assert.That(code.Describe("ResourcePaths"), Is.EqualTo("Icons=Icons"));
        Assert.That(code.Describe("ResourcePaths+IconsFolder"), Is.EqualTo("IconsV2=Icons/icons.v2"));
        Assert.That(code.Describe("ResourcePaths+IconsFolder+Icons"), Is.EqualTo("A=Icons/Icons/a"));
    }

    private TestProject Tags(params string[] tags) =>
        Project.Setting("TagManager", "tags:\n" + string.Concat(tags.Select(tag => $"- {YamlScalar.Format(tag, inFlow: false)}\n")));
}
