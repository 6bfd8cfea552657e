using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Project;
using Tenon.Model.Tools;
using Tenon.Workspace.Checks;

namespace Tenon.Tests.Tools;

internal sealed partial class SettingsDraftTests : ProjectTest
{
    [Test]
    public void Every_key_that_the_settings_accept_has_a_control()
    {
        var draft = Open("{ \"generate\": { \"presets\": [{ \"kind\": \"shaders\" }] }, \"commands\": [\"a\"] }");
        var model = Path.Combine(Prerequisites.RepositoryRoot, "package/Editor/Model");
        var accepted = Directory.GetFiles(model, "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Keys().Matches(File.ReadAllText(file))).SelectMany(match => match.Groups[1].Captures)
            .Select(key => key.Value).Except(["$schema", "version"]).Concat(Rule.All.Select(rule => rule.Id)).ToArray();
        Assert.That(accepted, Is.SupersetOf(new[] { "stopBuilds", "typeSuffix", "class", "removeInPlay", "end" }));
        Assert.That(accepted.Except(Lines(draft).SelectMany(line => line.Id.Split('.'))), Is.Empty);
    }

    [Test]
    public void Every_control_writes_what_the_command_line_accepts_and_shows_it_again()
    {
        var draft = Open("{}");
        Set(draft, "generate.presets.+", "");
        Set(draft, "commands.+", "");
        Set(draft, "generate.presets.0.kind", "shaders");
        foreach (var line in Lines(draft).Where(line => line.Kind is not (SettingKind.Title or SettingKind.Button)))
        {
            var value = line.Kind switch
            {
                SettingKind.Switch => line.Value == "true" ? "false" : "true",
                SettingKind.Menu => line.Label == "Kind" ? "animators" : line.Choices[^1],
                SettingKind.Asset => new string('a', 32),
                _ => line.Label is "Folder" or "File" ? "Assets/Größe.g.cs" : "Word",
            };
            Set(draft, line.Id, value);
            Assert.That(Line(draft, line.Id).Value, Is.EqualTo(value), line.Id);
        }

        draft.Save();
        var hierarchy = TenonSettings.Read(Project.Root).Hierarchy;
        Assert.That((hierarchy.RemovesHeaders, hierarchy.RemovesInPlay, hierarchy.HasToggles, hierarchy.HasIcons),
            Is.EqualTo((false, true, true, true)));
        Assert.That(Project.Tenon("check").Error, Is.Empty);
    }

    [TestCase("\"icons\": true", "no setting 'icons'")]
    [TestCase("\"activeToggle\": true", "Did you mean 'activeToggles'?")]
    [TestCase("\"removeHeaders\": \"yes\"", "must be true or false")]
    public void The_command_line_refuses_wrong_hierarchy_settings(string entry, string reason) =>
        Project.Write(TenonSettings.Path, $"{{ \"hierarchy\": {{ {entry} }} }}").Tenon("check").IsRefusal(reason);

    [Test]
    public void Unknown_keys_comments_and_the_files_form_outlive_an_edit([Values("utf-8", "utf-16")] string name)
    {
        const string Text = "\uFEFF{\r\n  // Ours\r\n  \"later\": { \"a\": 1 },\r\n  \"Hierarchy\": { \"glow\": 2 }\r\n}\r\n";
        var encoding = Encoding.GetEncoding(name);
        Project.Write(TenonSettings.Path, encoding.GetBytes(Text));
        var draft = Open();
        Set(draft, "hierarchy.activeToggles", "true");
        Assert.That(draft.Problems.Select(problem => problem[..problem.IndexOf(' ')]),
            Is.EqualTo(new[] { TenonSettings.Path + ":3:12:", TenonSettings.Path + ":4:26:" }));
        draft.Save();
        Assert.That(File.ReadAllBytes(Project.PathOf(TenonSettings.Path)),
            Is.EqualTo(encoding.GetBytes(Text.Replace(": 2", ": 2, \"activeToggles\": true"))));

        Set(draft, "generate.folder", "Elsewhere");
        Assert.That(draft.Save, Throws.Exception.Message.Contains("'Elsewhere' is not a path in Assets"));
    }

    [Test]
    public void Lists_grow_and_shrink_and_a_short_command_entry_widens_only_when_it_must()
    {
        var draft = Open("{ \"commands\": [\"a\", \"b\", \"c\"], \"defines\": [\"A\", \"B\"] }");
        Set(draft, "commands.1.start", "\"<");
        Set(draft, "defines.2", "C");
        Set(draft, "defines.0", " ");
        Line(draft, "commands.2").Remove();
        Assert.That(draft.Text, Is.EqualTo("""{ "commands": ["a", { "files": "b", "start": "\"<" }], "defines": ["B", "C"] }"""));
    }

    [Test]
    public void A_preset_follows_its_section_until_it_differs()
    {
        var draft = Open("{ \"generate\": { \"enums\": true, \"presets\": [{ \"kind\": \"Tags\" }] } }");
        var before = draft.Text;
        Assert.That((Line(draft, "generate.presets.0.enums").Value, Line(draft, "generate.presets.0.kind").Value),
            Is.EqualTo(("true", "tags")));
        Set(draft, "generate.presets.0.enums", "false");
        Assert.That(draft.Text, Does.Contain("\"enums\": false"));
        Set(draft, "generate.presets.0.enums", "true");
        Assert.That((draft.Text, draft.IsEdited), Is.EqualTo((before, false)));
    }

    [TestCase("{ \"defines\": \"A\" }", "defines.0")]
    [TestCase("{ \"hierarchy\": [] }", "hierarchy.activeToggles")]
    [TestCase("{ \"commands\": [{ \"files\": 1 }] }", "commands.0.files")]
    [TestCase("[]", "commands.+")]
    public void A_control_does_not_replace_a_value_of_another_kind(string text, string id)
    {
        var draft = Open(text);
        Assert.That((Line(draft, id).Set, draft.Problems.Count()), Is.EqualTo(((Action<string>)null, 1)));
    }

    [Test]
    public void Half_typed_text_outlives_the_draft_and_is_not_saved()
    {
        Open("{}").Text = "{ \"defines\": [\"A";
        var draft = Open();
        Assert.That((draft.Text, draft.Json, draft.IsInConflict), Is.EqualTo(("{ \"defines\": [\"A", (object)null, false)));
        Assert.That(draft.Save, Throws.Exception.Message.Contains("no closing quote"));
        draft.Revert();
        Assert.That((Open().Text, File.Exists(Project.PathOf(SettingsDraft.KeptPath))), Is.EqualTo(("{}", false)));
    }

    [Test]
    public void A_newer_file_is_followed_and_with_edits_is_replaced_only_on_request_and_with_a_copy()
    {
        var draft = Open("{}");
        Project.Write(TenonSettings.Path, "{ /* pulled */ }");
        Assert.That((draft.FollowFile(), draft.Text, draft.FollowFile()), Is.EqualTo((true, "{ /* pulled */ }", false)));
        draft.Text = "{ /* mine */ }";
        Project.Write(TenonSettings.Path, "{ /* theirs */ }");
        Assert.That(draft.Save, Throws.Exception.Message.Contains("changed on disk"));
        draft = Open();
        Assert.That(draft.IsInConflict);
        Assert.That((Project.Read(draft.Overwrite()), Project.Read(TenonSettings.Path)),
            Is.EqualTo(("{ /* theirs */ }", "{ /* mine */ }")));
    }

    [Test]
    public void A_project_without_settings_gets_none_by_looking_and_no_generation_by_a_switch()
    {
        var draft = Open();
        draft.Save();
        Assert.That(Project.PathOf(TenonSettings.Path), Does.Not.Exist);
        Set(draft, "hierarchy.componentIcons", "true");
        draft.Save();
        Assert.That(Project.Read(TenonSettings.Path),
            Is.EqualTo("{\n  \"version\": 1,\n  \"hierarchy\": {\n    \"componentIcons\": true\n  }\n}\n"));
    }

    private static Setting[] Lines(SettingsDraft draft) =>
        [.. SettingsForm.Titles.SelectMany(title => SettingsForm.Of(title, draft.Json, json => draft.Text = json.Text))];

    private static Setting Line(SettingsDraft draft, string id) => Lines(draft).Single(line => line.Id == id);

    private static void Set(SettingsDraft draft, string id, string value) => Line(draft, id).Set(value);

    [GeneratedRegex("""(?:AllowOnly\(\w+,|KeysWith\(|SharedKeys = \{)(?:\s*"([$\w]+)",?)+""")]
    private static partial Regex Keys();

    private SettingsDraft Open(string text = null)
    {
        if (text != null)
            Project.Write(TenonSettings.Path, text);
        return new SettingsDraft(Project.Root, CacheStore.None);
    }
}
