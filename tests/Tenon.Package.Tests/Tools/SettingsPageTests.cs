using Tenon.Editors;
using Tenon.Model.Project;
using UnityEditor.UIElements;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

internal sealed class SettingsPageTests : ToolTest
{
    [Test]
    public void A_control_edits_the_text_and_saving_takes_effect_at_once()
    {
        Write(TenonSettings.Path, "{ /* ours */ \"hierarchy\": {} }");
        var page = OpenPage();
        Row(page, "hierarchy.activeToggles").Q<Toggle>().value = true;
        Assert.That(TextOf(page).value, Is.EqualTo("{ /* ours */ \"hierarchy\": { \"activeToggles\": true } }"));
        Assert.That(Read(TenonSettings.Path), Does.Not.Contain("true"));
        Press(page, "Save");
        Assert.That((Read(TenonSettings.Path), HierarchyLook.Settings.HasToggles), Is.EqualTo((TextOf(page).value, true)));
    }

    [Test]
    public void Rows_come_and_go_in_their_place_and_the_others_keep_their_focus()
    {
        var page = OpenPage();
        var first = Row(page, "defines.0");
        first.Q<TextField>().value = "A";
        Row(page, "defines.1").Q<TextField>().value = "B";
        Assert.That(first.parent.Children().Skip(1).Take(4).Select(row => row.name),
            Is.EqualTo(new[] { "defines.0", "defines.1", "defines.2", "check.ignore.0" }));
        Press(first, "−");
        Assert.That((Row(page, "defines.0"), first.Q<TextField>().value, Row(page, "defines.2")),
            Is.EqualTo((first, "B", (VisualElement)null)));
    }

    [Test]
    public void A_presets_assets_are_object_fields_and_an_unknown_one_is_named()
    {
        var (known, unknown) = (new string('a', 32), new string('b', 32));
        Write(TenonSettings.Path, $$"""{ "generate": { "presets": [{ "kind": "shaders", "assets": ["{{unknown}}"] }] } }""");
        var page = OpenPage();
        Row(page, "generate.presets.0.assets.1").Q<ObjectField>().value = Saved(new Texture2D(), known);
        Assert.That(TextOf(page).value, Does.Contain($"[\"{unknown}\", \"{known}\"]"));
        Assert.That(Visible<Label>(page).Single(label => label.text.StartsWith("No asset", StringComparison.Ordinal)).text,
            Does.Contain(unknown));
    }

    [Test]
    public void Broken_text_locks_the_controls_is_not_saved_and_outlives_the_page()
    {
        TextOf(OpenPage()).value = "{ \"defines\": [";
        var page = OpenPage();
        Press(page, "Save");
        Assert.That((TextOf(page).value, File.Exists(Path.Combine(Root, TenonSettings.Path))), Is.EqualTo(("{ \"defines\": [", false)));
        Assert.That(Helps(page), Has.Some.StartsWith("Nothing was saved").And.Some.StartsWith("ProjectSettings/Tenon.json:1:15"));
        TextOf(page).value += "\"A\"] }";
        Assert.That((Row(page, "defines.0").Q<TextField>().value, Helps(page).Length), Is.EqualTo(("A", 0)));
        TextOf(page).value += "}";
        Assert.That(Row(page, "defines.0").enabledInHierarchy, Is.False);
    }

    [Test]
    public void It_follows_the_file_and_offers_both_ways_out_of_a_conflict()
    {
        var page = OpenPage();
        SetHierarchy("\"componentIcons\": true");
        Tick(page);
        Assert.That(Row(page, "hierarchy.componentIcons").Q<Toggle>().value);
        Row(page, "check.severity.missing-script").Q<DropdownField>().value = "off";
        SetHierarchy("/* theirs */");
        Tick(page);
        Assert.That(Visible<Button>(page).Take(2).Select(button => button.text), Is.EqualTo(new[] { "Overwrite", "Revert" }));
        Press(page, "Overwrite");
        Assert.That(Read(TenonSettings.Path), Does.Contain("\"missing-script\": \"off\""));
        Assert.That(Helps(page).Single(), Does.Contain("Library/Tenon/Tenon.json.replaced"));
    }

    [Test]
    public void Each_users_preferences_are_there_and_stay_out_of_the_file()
    {
        var page = OpenPage();
        page.All.OfType<Toggle>().Single(toggle => toggle.label == "Show namespaces").value = true;
        page.All.OfType<Toggle>().Single(toggle => toggle.label.StartsWith("New button", StringComparison.Ordinal)).value = false;
        Assert.That((ListenerSettings.Current.HasNamespaces, FieldAssets.HasButtons, Directory.GetFileSystemEntries(Root).Length),
            Is.EqualTo((true, false, 0)));
    }

    private static VisualElement Row(VisualElement page, string name) => page.All.SingleOrDefault(row => row.name == name);

    private static TextField TextOf(VisualElement page) => (TextField)Row(page, "text");

    private VisualElement OpenPage()
    {
        var root = new VisualElement();
        SettingsPage.CreateProvider().activateHandler("", root);
        return Show(root);
    }
}
