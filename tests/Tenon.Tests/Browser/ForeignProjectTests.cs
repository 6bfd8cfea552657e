using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Browser;

/// <summary>Projects that have never used Tenon, or whose scripts are not on disk.</summary>
internal sealed class ForeignProjectTests : BrowserTest
{
    [Test]
    public async Task A_large_scene_of_a_public_project_is_edited_through_its_raw_fields()
    {
        const string Scene = "Assets/Scenes/PinPin/PinPin_PHP_1.unity";
        Project.Copy(Path.Combine(Corpus.Root, "project-zero"));
        await Start(Scene);
        await Page.GetByLabel("Search objects").FillAsync("EventSystem");
        await Expect(Page.Locator(".outline [role=treeitem]")).ToHaveCountAsync(1);
        await Page.Keyboard.PressAsync("ArrowDown");
        await Expect(Inspector.Locator(".component b"))
            .ToHaveTextAsync(["Game Object", "Transform", "Event System", "Standalone Input Module"]);
        await Expect(Inspector.GetByText("No script: raw fields")).ToHaveCountAsync(2);
        await Type(Field("Repeat Delay"), "soon");
        await Expect(Inspector.GetByRole(AriaRole.Alert)).ToContainTextAsync("'soon' is not a number");
        await Type(Field("Repeat Delay"), "0,75");
        await Type(Field("Name"), "Input: events");
        await Expect(Item("Input: events")).ToBeVisibleAsync();
        await Audit("raw");
        await SavesOnly(Scene, ("m_RepeatDelay: 0.5", "m_RepeatDelay: 0.75"), ("m_Name: EventSystem", "m_Name: 'Input: events'"));
    }

    [Test]
    public async Task Names_and_values_are_text_and_never_markup()
    {
        const string Markup = "<img src=x onerror=alert(1)><b id=made>";
        var file = OperatingSystem.IsWindows() ? "Assets/a.prefab" : $"Assets/{Markup}.prefab";
        Project.Behaviour("Sign", $"[Header(\"{Markup}\"), Tooltip(\"{Markup}\")] public string words; public GameObject self;")
            .Objects(file, GameObject(10, Markup), Behaviour(20, 10, "Sign", $"words: {Markup}\nself: {Ref(10)}\n{Markup}: {Ref(99)}"));
        await Start(file);
        await Expect(Field("Words")).ToHaveValueAsync(Markup);
        await Inspector.GetByText("1 stored field that").ClickAsync();
        await Type(Field("Words"), Markup + "!");
        await Button("Self: " + Markup).ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Option).Last).ToContainTextAsync(Markup);
        await Expect(Page.Locator("img, #made")).ToHaveCountAsync(0);
        await Page.Keyboard.PressAsync("Escape");
        await Button("Save 1 file…").ClickAsync();
        await Expect(Page.Locator(".diff .added")).ToContainTextAsync(Markup + "!");
        await Expect(Page.Locator(".lines > button").First).ToContainTextAsync(Markup);
        await Expect(Page.Locator("img, #made")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task A_text_of_several_lines_can_be_typed_over_and_the_review_names_what_was_refused()
    {
        Project.Objects("Assets/Sign.asset", Behaviour(11400000, 0, "Sign", "words: \"one\\ntwo\"\nsize: 1"));
        await Start("Assets/Sign.asset");
        await Field("Words").PressAsync("Control+a");
        await Page.Keyboard.TypeAsync("three", new() { Delay = 80 });
        await Field("Size").FillAsync("1,250");
        await Page.Keyboard.PressAsync("Control+s");
        await Expect(Page.Locator("dialog .warning")).ToContainTextAsync("Size: '1,250' can be read in two ways");
        await Expect(Page.Locator(".diff .added")).ToContainTextAsync("words: three");
    }

    [Test]
    public async Task Only_the_rows_in_sight_are_drawn()
    {
        Project.Script("Card", "public class Card : ScriptableObject { public int cost; }");
        for (var number = 0; number < 600; number++)
            Project.Objects($"Assets/Card {number}.asset", Behaviour(11400000, 0, "Card", $"cost: {number}"));
        await Start("Assets/Card 599.asset");
        await Expect(Item("Card 599")).ToBeInViewportAsync();
        Assert.That(await Page.GetByRole(AriaRole.Treeitem).CountAsync(), Is.LessThan(100));
        await Button("Show all in a table").ClickAsync();
        await Expect(Button("Card 10")).ToBeVisibleAsync();
        await Page.Locator(".sheet .scroll").EvaluateAsync("pane => pane.scrollTop = pane.scrollHeight");
        await Expect(Page.Locator(".grid").GetByLabel("Cost").Last).ToHaveValueAsync("599");
        Assert.That(await Page.Locator(".grid tbody th").CountAsync(), Is.LessThan(60));
    }
}
