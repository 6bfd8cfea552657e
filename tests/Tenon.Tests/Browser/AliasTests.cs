using Tenon.Tests.Aliasing;
using static Microsoft.Playwright.Assertions;
using static Tenon.Tests.Aliasing.AliasYml;

namespace Tenon.Tests.Browser;

internal sealed class AliasTests : BrowserTest
{
    [TestCase(true)]
    [TestCase(false)]
    public async Task A_table_is_edited_and_its_unsaved_name_is_offered_wherever_an_id_is_used(bool hasPackage)
    {
        Project.WithTenon().Scene(Table(20, "", "Pikemen"), Greeting(30, "Cook") + "  target:\n    alias: Archers\n");
        if (hasPackage)
        {
            Project.Copy(Path.Combine(Prerequisites.RepositoryRoot, "package/Runtime"), "Packages/com.tenon.toolkit/Runtime")
                .Write("Packages/com.tenon.toolkit/package.json", """{ "name": "com.tenon.toolkit", "version": "0.1.0" }""");
        }

        await Start(Main + "#10");
        await Expect(Node("target")).ToContainTextAsync("which no table defines");
        if (await Node("aliases.Array.data[0].name").CountAsync() == 0)
            await Node("aliases.Array.data[0]").Locator("[aria-expanded=false]").First.ClickAsync();
        await Type(Node("aliases.Array.data[0].name").Locator("input"), "Spearmen");
        await Choose(Node("target").Locator("button.menu"), "Spearmen");
        await Expect(Node("target")).Not.ToContainTextAsync("no table");
        await Choose(Node("done").Locator("button.menu").Last, "Spearmen");
        await Audit("aliases");
        await SavesOnly(Main, ("name: Pikemen", "name: Spearmen"), ("alias: Archers", "alias: Spearmen"),
            ("value: Cook", "value: Spearmen"));
    }
}
