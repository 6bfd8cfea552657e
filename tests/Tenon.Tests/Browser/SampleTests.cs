using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tenon.Tests.Browser;

internal sealed class SampleTests : BrowserTest
{
    private const string Slash = "Assets/Abilities/Slash.asset", Battle = "Assets/Scenes/Battle.unity",
        Soldier = "Assets/Prefabs/Soldier.prefab";

    private ILocator Amount => Field("Amount");

    [SetUp]
    public void Fill() => UseSample();

    [Test]
    public async Task An_asset_is_found_edited_reviewed_and_saved_with_the_keyboard_alone()
    {
        await Start();
        await Open(Slash);
        await Page.Keyboard.PressAsync("F6");
        while (!await Amount.EvaluateAsync<bool>("field => field === document.activeElement"))
            await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("125");
        await Expect(Item("Slash").GetByLabel("unsaved")).ToBeVisibleAsync();
        await Expect(Page).ToHaveTitleAsync("● Game – Tenon");

        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Amount).ToHaveValueAsync("3");
        await Expect(Button("All saved")).ToBeVisibleAsync();
        await Page.Keyboard.PressAsync("Control+y");
        await Expect(Amount).ToHaveValueAsync("125");

        var before = Project.Read(Slash);
        await Page.Keyboard.PressAsync("Control+s");
        await Expect(Page.Locator(".diff :is(.removed, .added)")).ToHaveTextAsync(["- amount: 3", "24+ amount: 125"]);
        await Audit("save");
        Assert.That(Project.Read(Slash), Is.EqualTo(before));
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Button("All saved")).ToBeVisibleAsync();
        Assert.That(Project.Read(Slash), Is.EqualTo(before.Replace("amount: 3", "amount: 125")));
        await Expect(Amount).ToBeFocusedAsync();
    }

    [Test]
    public async Task An_instance_shows_resolved_values_and_gains_and_loses_overrides()
    {
        const string Target = "    - target: {fileID: 5379504255070494227, guid: fec163b310f01de35b929d922a128f9e, type: 3}\n";
        const string Removed =
            "    m_RemovedComponents: []\n    m_RemovedGameObjects: []\n    m_AddedGameObjects: []\n    m_AddedComponents: []\n"
            + "  m_SourcePrefab: {fileID: 100100000, guid: fec";
        var original = Project.Read(Battle);
        await Start(Battle);
        await Page.Locator(".outline .twisty").First.ClickAsync();
        await Expect(Page.Locator(".outline [role=treeitem]")).ToHaveTextAsync(["Battle", "Soldier", "Wraith"]);
        await Item("Wraith").ClickAsync();
        await Expect(Field("Health")).ToHaveValueAsync("7");
        await Expect(Inspector.Locator(".overridden > .label")).ToHaveTextAsync(["Name", "Local Position", "Died"]);

        await Type(Field("Health"), "12");
        await Expect(Node("health").Locator(".overridden")).ToBeVisibleAsync();
        await Audit("scene");
        await SavesOnly(
            Battle, (Removed, $"{Target}      propertyPath: health\n      value: 12\n      objectReference: {{fileID: 0}}\n{Removed}"));
        await Button("Revert Health").ClickAsync();
        await Expect(Field("Health")).ToHaveValueAsync("7");
        await Save();
        Assert.That(Project.Read(Battle), Is.EqualTo(original));
    }

    [Test]
    public async Task Problems_follow_unsaved_edits_and_lead_to_their_field_as_uses_do()
    {
        await Start(Soldier);
        await Expect(Page.GetByText("No problems.")).ToBeVisibleAsync();
        await Button("Died").ClickAsync();
        await Button("Element 0").ClickAsync();
        await Type(Field("Method Name"), "SetActiv");
        await Button("Died").ClickAsync();
        await Open(Slash);
        await Page.Locator(".lines > button", new() { HasText = "Soldier.prefab" }).ClickAsync();
        await Expect(Field("Method Name")).ToBeFocusedAsync();
        await Expect(Field("Method Name")).ToHaveValueAsync("SetActiv");

        await Button("Go to Slash").ClickAsync();
        await Page.GetByRole(AriaRole.Tab, new() { Name = "Used by" }).ClickAsync();
        await Page.Locator(".lines > button", new() { HasText = "Unit.ability" }).ClickAsync();
        await Expect(Button("Ability: Slash")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Option).Locator(".cut:not(.detail)")).ToHaveTextAsync(["None", "Drain", "Slash"]);
        await Audit("picker");
        await Page.Keyboard.TypeAsync("dra\n");
        await Expect(Button("Ability: Drain")).ToBeFocusedAsync();
        await SavesOnly(Soldier, ("SetActive", "SetActiv"), ("56907b6f2dca3d2f57cbcff1acedea67", "541f782a44661fcf15d2d536543ce1d1"));
    }

    [Test]
    public async Task A_change_on_disk_is_shown_or_with_unsaved_edits_is_a_conflict_that_loses_neither_side()
    {
        await Start(Slash);
        await Button("Element 0: Damage").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Listbox)).ToBeVisibleAsync();
        Project.Replace(Slash, "amount: 3", "amount: 4");
        await Expect(Amount).ToHaveValueAsync("4");
        await Page.GetByRole(AriaRole.Option).First.ClickAsync();
        await Expect(Page.Locator(".alerts")).ToContainTextAsync("nothing was set");
        Project.Replace("Assets/Scripts/Ability.cs", "public void Use", "public float cooldown = 2.5f;\n public void Use");
        await Expect(Field("Cooldown")).ToHaveValueAsync("2.5");

        await Type(Amount, "5");
        await Expect(Button("Save 1 file…")).ToBeVisibleAsync();
        Project.Replace(Slash, "m_EditorHideFlags: 0", "m_EditorHideFlags: 1");
        await Button("Resolve…").ClickAsync();
        await Expect(Page.Locator(".diff .added")).ToContainTextAsync(["amount: 5", "m_EditorHideFlags: 1"]);
        await Audit("conflict");
        await Button("Merge both").ClickAsync();
        await Expect(Page.Locator("dialog[open]")).ToHaveCountAsync(0);
        await SavesOnly(Slash, ("amount: 4", "amount: 5"));

        await Type(Amount, "6");
        await Expect(Button("Save 1 file…")).ToBeVisibleAsync();
        Project.Replace(Slash, "amount: 5", "amount: 7");
        await Button("Resolve…").ClickAsync();
        await Expect(Page.GetByText("Both change the same lines.")).ToBeVisibleAsync();
        await Button("Take the file on disk").ClickAsync();
        await Expect(Amount).ToHaveValueAsync("7");
        await Button("Undo").ClickAsync();
        await SavesOnly(Slash, ("amount: 7", "amount: 6"));
    }

    [Test]
    public async Task Edits_outlive_a_dropped_connection_and_show_in_other_tabs()
    {
        await Start(Slash);
        var other = await NewPage(Slash);
        await Type(Amount, "9");
        await Expect(other.GetByLabel("Amount")).ToHaveValueAsync("9");
        await other.CloseAsync();

        await Page.RunAndWaitForRequestAsync(() => Page.EvaluateAsync("Blazor._internal.forceCloseConnection()"),
            request => request.IsNavigationRequest);
        await Page.WaitForLoadStateAsync();
        await Expect(Amount).ToHaveValueAsync("9");
        Assert.That(Page.Url, Does.Not.Contain("token"));
        await SavesOnly(Slash, ("amount: 3", "amount: 9"));
    }

    [Test]
    public async Task Assets_are_created_and_duplicated()
    {
        await Start(Slash);
        await Type(Amount, "8");
        await Page.Keyboard.PressAsync("Control+d");
        await Expect(Page.Locator("dialog").GetByLabel("Name")).ToHaveValueAsync("Slash 1");
        await Type(Page.Locator("dialog").GetByLabel("Name"), "drain");
        await Expect(Page.Locator("dialog [role=alert]")).ToHaveTextAsync("Assets/Abilities/Drain.asset exists already.");
        await Audit("duplicate");
        await Type(Page.Locator("dialog").GetByLabel("Name"), "Cleave");
        await Expect(Item("Cleave")).ToHaveAttributeAsync("aria-selected", "true");
        Assert.That(Project.Read("Assets/Abilities/Cleave.asset"),
            Is.EqualTo(Project.Read(Slash).Replace("Slash", "Cleave").Replace("amount: 3", "amount: 8")));

        await Choose(Button("Create an asset"), "Ability");
        await Button("Create").ClickAsync();
        await Expect(Item("New Ability")).ToHaveAttributeAsync("aria-selected", "true");
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset"),
            Is.EqualTo(Project.Read(Slash).Split("  onTarget")[0].Replace("Slash", "New Ability") + "  onTarget: []\n  onUser: []\n"));
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset.meta"),
            Does.Contain("NativeFormatImporter:").And.Contain("mainObjectFileID: 11400000"));
        await Button("Add to On User").ClickAsync();
        await Choose(Button("Element 0: None"), "Heal");
        await Expect(Amount).ToHaveValueAsync("1");
        await Save();
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset"),
            Does.EndWith("type: {class: Heal, ns: Skirmish, asm: Assembly-CSharp}\n      data:\n        amount: 1\n"));
        Project.Check().IsClean();
    }
}
