using Tenon.Tests.Generation;
using static Microsoft.Playwright.Assertions;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Browser;

internal sealed class ItemMenuTests : BrowserTest
{
    [Test]
    public async Task An_item_is_picked_from_those_that_fit_the_field()
    {
        const string Items = "Assets/Items.asset", Kit = "Assets/Kit.asset";
        ItemCollectionTests.AddCollection(ItemCollectionTests.AddScripts(Project), Items, "Sword", "Bow")
            .Script("Kit", "public class Kit : ScriptableObject { [SerializeField] Game.Ranged.Bow ranged; }")
            .Objects(Kit, Behaviour(11400000, 0, "Kit", "ranged: {fileID: 0}").Replace("m_Name:", "m_Name: Kit"));
        await Start();
        await Open(Kit);
        await Button("Ranged: None").ClickAsync();
        var options = Page.GetByRole(Microsoft.Playwright.AriaRole.Dialog).GetByRole(Microsoft.Playwright.AriaRole.Option);
        await Expect(options).ToHaveCountAsync(2);
        await options.Last.ClickAsync();
        await Expect(Button("Ranged: Bow")).ToBeVisibleAsync();
        await SavesOnly(Kit, ("ranged: {fileID: 0}", $"ranged: {{fileID: 2, guid: {Guid(Items)}, type: 2}}"));
    }
}
