using System.Diagnostics;
using Microsoft.Playwright;

namespace Tenon.Benchmarks.Check;

/// <summary>Times the installed tool's editor in a browser that is already running. Both share the machine.</summary>
internal sealed class Editing(string tool, string chromium)
{
    private const int Turns = 5;

    /// <summary>Clicks rows of the hierarchy in turn, and gives the milliseconds until each one's inspector is laid out.</summary>
    private const string Select = """
        async () => {
          const times = [], rows = () => document.querySelectorAll(".outline [role=treeitem]");
          for (let turn = 0; turn < 300; turn++) {
            const before = document.querySelector(".inspector .scroll"), start = performance.now();
            rows()[(turn + 1) % Math.min(25, rows().length)].click();
            await new Promise(done => new MutationObserver((_, self) => before.isConnected || done(self.disconnect()))
              .observe(document.body, { subtree: true, childList: true }));
            document.body.offsetHeight;
            times.push(performance.now() - start);
            await new Promise(requestAnimationFrame);
          }
          return times.slice(150);
        }
        """;

    private IBrowser _browser;

    public async Task Run(string corpus)
    {
        using var driver = await Playwright.CreateAsync();
        await using var browser = _browser = await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-gpu"] });
        using LargeProject large = new(), small = new(), table = new();
        large.GrowTo(100_000_000);
        Directory.Delete(Path.Combine(small.Root, "Assets"), recursive: true);
        Copy(Path.Combine(corpus, "project-zero"), small.Root);
        Console.WriteLine("| project | cold check, s | first page, s | ratio |\n|---|--:|--:|--:|");
        await FirstPage("2,000 scripts, 100 MB", large.Root);
        await FirstPage("project-zero, no scripts", small.Root);

        var prefab = await Selecting(small.Root, "Assets/Prefabs/Info_Canvas.prefab");
        var scene = await Selecting(small.Root, "Assets/Scenes/PinPin/PinPin_PHP_1.unity");
        Console.WriteLine($"\nSelecting an object: {scene:F1} ms in the scene, {prefab:F1} ms in the prefab, ratio {scene / prefab:F2}");
        await Table(table.Root);
    }

    private static void Copy(string from, string to)
    {
        foreach (var file in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.WriteAllBytes(target, File.ReadAllBytes(file));
        }
    }

    private static Task<IElementHandle> Checked(IPage page) =>
        page.WaitForSelectorAsync("[data-checking=false]", new() { State = WaitForSelectorState.Attached });

    private async Task FirstPage(string name, string root)
    {
        var turns = new List<(double Check, double Page)>();
        for (var turn = 0; turn < Turns; turn++)
        {
            WholeRuns.ClearCache(root);
            var watch = Stopwatch.StartNew();
            using (var check = Process.Start(new ProcessStartInfo(tool, ["check", root]) { RedirectStandardOutput = true }))
                await check.StandardOutput.ReadToEndAsync();
            var seconds = watch.Elapsed.TotalSeconds;
            WholeRuns.ClearCache(root);
            turns.Add((seconds, await InEditor(root, "", async (page, started) =>
            {
                await page.WaitForFunctionAsync("() => document.querySelector('[role=treeitem]')");
                return started.Elapsed.TotalSeconds;
            })));
        }

        var (cold, first) = turns.OrderBy(turn => turn.Page / turn.Check).ElementAt(Turns / 2);
        Console.WriteLine($"| {name} | {cold:F2} | {first:F2} | {first / cold:F2} |");
    }

    private Task<double> Selecting(string root, string file) => InEditor(root, "&open=" + file, async (page, _) =>
    {
        await Checked(page);
        await page.GetByLabel("Search objects").FillAsync("e");
        await page.WaitForTimeoutAsync(1000);
        var times = await page.EvaluateAsync<double[]>(Select);
        return times.Order().ElementAt(times.Length / 2);
    });

    private Task<double> Table(string root)
    {
        void Add(string name, string text, int number)
        {
            File.WriteAllText(Path.Combine(root, "Assets", name), text);
            File.WriteAllText(Path.Combine(root, "Assets", name + ".meta"), $"guid: {number + 0xCA4D00000:x32}\n");
        }

        Add("Card.cs", "public class Card : UnityEngine.ScriptableObject { public string title; public int cost; public float power; }", 0);
        for (var number = 1; number <= 5000; number++)
        {
            Add($"Card {number}.asset",
                $"%YAML 1.1\n--- !u!114 &11400000\nMonoBehaviour:\n  m_Script: {{fileID: 11500000, guid: {0xCA4D00000:x32}, type: 3}}\n"
                + $"  title: Card\n  cost: {number * 7919 % 5000}\n  power: 1.5\n", number);
        }

        return InEditor(root, "&table=Card, Assembly-CSharp", async (page, _) =>
        {
            await Checked(page);
            var watch = Stopwatch.StartNew();
            await page.Locator("thead").GetByText("Cost").ClickAsync();
            await page.WaitForFunctionAsync("() => document.querySelector('tbody th').innerText.trim() === 'Card 5000'");
            Console.WriteLine(
                $"A table of 5,000 assets: {await page.Locator("tbody th").CountAsync()} rows drawn, sorted in {watch.ElapsedMilliseconds} ms");
            return watch.Elapsed.TotalSeconds;
        });
    }

    private async Task<double> InEditor(string root, string query, Func<IPage, Stopwatch, Task<double>> measure)
    {
        await using var context = await _browser.NewContextAsync(new() { ViewportSize = new() { Width = 1360, Height = 860 } });
        var page = await context.NewPageAsync();
        await Task.Delay(1000);
        var started = Stopwatch.StartNew();
        using var editor = Process.Start(new ProcessStartInfo(tool, ["edit", root, "--no-browser"]) { RedirectStandardOutput = true });
        try
        {
            await page.GotoAsync(await editor.StandardOutput.ReadLineAsync() + query, new() { WaitUntil = WaitUntilState.Commit });
            return await measure(page, started);
        }
        finally
        {
            editor.Kill(entireProcessTree: true);
            await editor.WaitForExitAsync();
        }
    }
}
