using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tenon.Tests.Browser;

internal sealed class SampleTests : BrowserTest
{
    private const string Slash = "Assets/Abilities/Slash.asset", Battle = "Assets/Scenes/Battle.unity",
        Unit = "Assets/Prefabs/Unit.prefab";

    private ILocator Amount => Field("Amount");

    [SetUp]
    public void Fill() => UseSample();

    [Test]
    public async Task A_wave_shows_its_units_and_a_collection_comes_before_its_items()
    {
        await Start("Assets/Waves/Procession.asset");
        await Expect(Node("arrivals").Locator("img.picture")).ToHaveCountAsync(3);
        await Open("Assets/Resources/Items.asset");
        await Expect(Inspector).ToContainTextAsync("It has no fields to show.");
        await Expect(Page.GetByRole(AriaRole.Tree, new() { Name = "Objects" }).GetByRole(AriaRole.Treeitem).First).ToHaveTextAsync("Items");
    }

    [Test]
    public async Task What_a_search_has_found_stays_in_sight()
    {
        await Start(Battle);
        await Page.GetByLabel("Search objects").FillAsync("Soldier");
        await Item("Soldier").ClickAsync();
        await Page.GetByLabel("Search objects").ClearAsync();
        await Expect(Item("Main Camera")).ToBeVisibleAsync();
        await Expect(Item("Soldier")).ToBeVisibleAsync();
    }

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
        await Expect(Page.Locator(".diff :is(.removed, .added)")).ToHaveTextAsync(["- amount: 3", "38+ amount: 125"]);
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
        const string Target = "    - target: {fileID: 1224197474068622102, guid: 8078f42a4a9794f3d0db9756e99e6617, type: 3}\n";
        const string Next = Target + "      propertyPath: died.m_PersistentCalls.m_Calls.Array.size\n";
        var original = Project.Read(Battle);
        await Start(Battle);
        await Item("Canvas").Locator(".twisty").ClickAsync();
        await Item("Battlefield").Locator(".twisty").ClickAsync();
        await Expect(Page.Locator(".outline [role=treeitem][aria-level='3']"))
            .ToHaveTextAsync(["North Gate", "Middle Gate", "South Gate", "Soldier", "Archer"]);
        await Item("Soldier").ClickAsync();
        await Expect(Field("Health")).ToHaveValueAsync("16");

        // The name and the placement of an instance's root are always overridden, and are not offered for reverting.
        await Expect(Inspector.Locator(".overridden > .label")).ToHaveTextAsync(["Died"]);

        await Type(Field("Health"), "12");
        await Expect(Node("health").Locator(".overridden")).ToBeVisibleAsync();
        await Audit("scene");
        await SavesOnly(
            Battle, (Next, $"{Target}      propertyPath: health\n      value: 12\n      objectReference: {{fileID: 0}}\n{Next}"));
        await Button("Revert Health").ClickAsync();
        await Expect(Field("Health")).ToHaveValueAsync("16");
        await Save();
        Assert.That(Project.Read(Battle), Is.EqualTo(original));
    }

    [Test]
    public async Task Problems_follow_unsaved_edits_and_lead_to_their_field_as_uses_do()
    {
        await Start(Unit);
        await Expect(Page.GetByText("No problems.")).ToBeVisibleAsync();
        await Button("Died").ClickAsync();
        await Node("died").GetByRole(AriaRole.Button, new() { Name = "Element 0", Exact = true }).ClickAsync();
        await Type(Field("Method Name"), "SetActiv");
        await Button("Died").ClickAsync();
        await Open(Slash);
        await Page.Locator(".lines > button", new() { HasText = "Unit.prefab" }).ClickAsync();
        await Expect(Field("Method Name")).ToBeFocusedAsync();
        await Expect(Field("Method Name")).ToHaveValueAsync("SetActiv");

        await Button("Go to Slash").ClickAsync();
        await Page.GetByRole(AriaRole.Tab, new() { Name = "Used by" }).ClickAsync();
        await Page.Locator(".lines > button", new() { HasText = "Unit.abilities" }).ClickAsync();
        await Expect(Button("Element 0: Slash")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Option).Locator(".cut:not(.detail)"))
            .ToHaveTextAsync(["None", "Advance", "Drain", "Fire Arrow", "Mend", "Shoot", "Shove", "Slash"]);
        await Audit("picker");
        await Page.Keyboard.TypeAsync("dra\n");
        await Expect(Button("Element 0: Drain")).ToBeFocusedAsync();
        await SavesOnly(Unit, ("SetActive", "SetActiv"), ("56907b6f2dca3d2f57cbcff1acedea67", "541f782a44661fcf15d2d536543ce1d1"));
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
        Project.Replace("Assets/Scripts/Data/Ability.cs", "public Sprite Icon", "public float windUp = 2.5f;\n public Sprite Icon");
        await Expect(Field("Wind Up")).ToHaveValueAsync("2.5");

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
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset").Replace("  icon: {fileID: 0}\n", ""),
            Is.EqualTo(Project.Read(Slash).Split("  icon")[0].Replace("Slash", "New Ability")
                + "  targetsAllies: 0\n  cooldown: 0\n  conditions: []\n  onTarget: []\n  onUser: []\n"));
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset.meta"),
            Does.Contain("NativeFormatImporter:").And.Contain("mainObjectFileID: 11400000"));
        await Choose(Button("Icon: None"), "Mend");
        await Button("Add to On User").ClickAsync();
        await Choose(Button("Element 0: None"), "Heal");
        await Expect(Amount).ToHaveValueAsync("1");
        await Save();
        Assert.That(Project.Read("Assets/Abilities/New Ability.asset"),
            Does.EndWith("{class: Id_heal, ns: Tenon.Stable, asm: Assembly-CSharp}\n      data:\n        value:\n          amount: 1\n"));
        Project.Check().IsClean(unverified: 31);
    }
}
