using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class AccessibilityTests(Chromium chromium, SharedGateway shared, RetrievalGateway retrieval)
{
    private const string Scan = """
        async () => (await axe.run({ resultTypes: ['violations'], preload: false }))
          .violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`))
        """;

    [Fact]
    public async Task EveryView_PassesAxeAndFitsTheScreen_InLightOnADesktopAndInDarkOnAPhone()
    {
        await using var gateway = await TestGateway.StartAsync();
        var prompt = $"{Prompts.Summarize} See {string.Concat(Enumerable.Repeat("wide-", 40))}word.";
        var id = await gateway.ChatAsync(prompt, model: "demo-careless", strip: "balanced");
        await using var tab = await chromium.OpenAsAdminAsync(gateway);

        await ScanAsync(tab, "/traffic?model=demo-careless", ".exchanges a");
        await ScanAsync(tab, $"/exchanges/{id}", ".claim");
        await tab.ShowScoresAsync();
        await ScanAsync(tab, $"/exchanges/{id}", ".heat-map");
        await ScanAsync(tab, "/model", ".plot");
        await ScanAsync(tab, "token=wrong", ".token-form");
    }

    [Fact]
    public async Task ViewsOfRetrievalAndAgents_PassAxeAndFitTheScreen()
    {
        await using var tab = await chromium.OpenAsAdminAsync(retrieval.Gateway, $"/exchanges/{retrieval.HalfInvented}");
        await tab.Page.Locator(".passages summary").Nth(1).ClickAsync();
        await tab.Page.Locator(".passages summary").Last.ClickAsync();

        await ScanAsync(tab, $"/exchanges/{retrieval.HalfInvented}", ".passages .text");
        await ScanAsync(tab, $"/exchanges/{retrieval.AgentTurn}", ".tools");
        await ScanAsync(tab, "/templates", ".advice");
        await ScanAsync(tab, "/playground", ".claim");
    }

    [Fact]
    public async Task WordTappedOnAPhone_OpensASheetThatLeavesItInView()
    {
        var id = await shared.Gateway.ChatAsync(Prompts.Source);
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, $"/exchanges/{id}");
        await tab.Page.SetViewportSizeAsync(375, 700);
        await tab.ShowScoresAsync();

        await tab.Word("grant").ClickAsync();

        await Expect(tab.WordCard).ToBeInViewportAsync();
        var (word, sheet) = (await tab.Word("grant").BoundingBoxAsync(), await tab.WordCard.BoundingBoxAsync());
        Assert.InRange(word!.Y, 0, sheet!.Y - word.Height);
        await tab.Button("Close").ClickAsync();
        await Expect(tab.WordCard).ToBeHiddenAsync();
    }

    private static async Task ScanAsync(Tab tab, string fragment, string content)
    {
        await tab.GoToAsync(fragment);
        await Expect(tab.Page.Locator(content).First).ToBeVisibleAsync();
        if (await tab.Page.EvaluateAsync<bool>("!window.axe"))
        {
            await tab.Page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        }

        await ScanAsync(tab.Page, ColorScheme.Light, 1100);
        await ScanAsync(tab.Page, ColorScheme.Dark, 320);
    }

    private static async Task ScanAsync(IPage page, ColorScheme scheme, int width)
    {
        await page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await page.SetViewportSizeAsync(width, 700);
        await page.EvaluateAsync("document.getAnimations().forEach(animation => animation.finish())");

        Assert.Empty(await page.EvaluateAsync<string[]>(Scan));
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 1, width);
    }
}
