using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class AccessibilityTests(Chromium chromium)
{
    [Theory]
    [InlineData("/traffic", ".exchanges a")]
    [InlineData("/exchanges/ID", ".summary-check")]
    [InlineData("/playground", "main:has(.savings) .summary-check")]
    [InlineData("/model", ".plot")]
    [InlineData("token=wrong", ".token-form")]
    public async Task View_PassesAxeInLightOnADesktop_AndInDarkOnAPhone(string fragment, string content)
    {
        await using var gateway = await TestGateway.StartAsync();
        await gateway.ChatAsync($"Decode {new string('w', 300)} now.");
        var id = await gateway.ChatAsync(Prompts.Summarize, model: "demo-careless", strip: "balanced");
        await using var tab = await chromium.OpenAsAdminAsync(gateway, fragment.Replace("ID", id, StringComparison.Ordinal));
        await Expect(tab.Page.Locator(content).First).ToBeVisibleAsync();

        foreach (var (scheme, width) in new[] { (ColorScheme.Light, 1280), (ColorScheme.Dark, 320) })
        {
            await tab.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await tab.Page.SetViewportSizeAsync(width, 800);

            var violations = (await tab.Page.RunAxe()).Violations;
            Assert.Empty(violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")));
            Assert.InRange(await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 1, width);
        }
    }

    [Fact]
    public async Task WordTappedOnAPhone_OpensASheetThatLeavesItInView()
    {
        await using var gateway = await TestGateway.StartAsync();
        await using var tab = await chromium.OpenAsync(gateway, "/playground", width: 375);

        await tab.Word("expiry").ClickAsync();

        await Expect(tab.WordCard).ToBeInViewportAsync();
        var (word, sheet) = (await tab.Word("expiry").BoundingBoxAsync(), await tab.WordCard.BoundingBoxAsync());
        Assert.InRange(word!.Y, 0, sheet!.Y - word.Height);
        await tab.Button("Close").ClickAsync();
        await Expect(tab.WordCard).ToBeHiddenAsync();
    }
}
