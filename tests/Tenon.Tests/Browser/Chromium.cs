using Microsoft.Playwright;

namespace Tenon.Tests.Browser;

/// <summary>One browser for all tests of this namespace, started when the first needs it.</summary>
[SetUpFixture]
internal sealed class Chromium
{
    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Started = new(Start);

    public static async Task<IBrowserContext> NewContext()
    {
        _ = Prerequisites.Program("chromium");
        var context = await (await Started.Value).Browser.NewContextAsync(new() { ViewportSize = new() { Width = 1360, Height = 860 } });
        context.SetDefaultTimeout(BrowserTest.Patience);
        return context;
    }

    [OneTimeTearDown]
    public async Task Stop()
    {
        if (!Started.IsValueCreated)
            return;
        var (driver, browser) = await Started.Value;
        await browser.CloseAsync();
        driver.Dispose();
    }

    private static async Task<(IPlaywright, IBrowser)> Start()
    {
        Assertions.SetDefaultExpectTimeout(BrowserTest.Patience);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = Prerequisites.Program("chromium"), Args = ["--disable-gpu"] }));
    }
}
