using System.Globalization;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class ExchangeViewTests(Chromium chromium, SharedGateway shared)
{
    [Fact]
    public async Task WordUnderThePointer_ShowsItsFigures_AndWhatHeldItDown()
    {
        var gateway = shared.Gateway;
        await using var tab = await OpenAsync(gateway, await gateway.ChatAsync(Prompts.Source));
        var word = VistaAnalyzer.Default.Score(Prompts.Source).First(word => word.Text == "after");
        await tab.ShowScoresAsync();

        await tab.Word("after").HoverAsync();

        await Expect(tab.WordCard.Locator("h2")).ToHaveTextAsync("after");
        string[] figures = [Fixed(word.Relevance, "0.00"), $"{word.Tier}", Fixed(word.Percentile, "0")];
        await Expect(tab.WordCard.Locator("dd")).ToContainTextAsync(figures);
        await Expect(tab.WordCard.Locator("li", new() { HasText = "held it down" })).ToContainTextAsync($"{word.LimitedBy}");
        var shown = await tab.WordCard.Locator("li > span").AllInnerTextsAsync();
        Assert.All(
            new[] { word.Angular, word.Magnitude, word.Dimensional }.Select((score, index) => (score, text: shown[index])),
            pair => Assert.Equal(pair.score, double.Parse(pair.text, CultureInfo.InvariantCulture), pair.score * 0.05));
    }

    [Fact]
    public async Task StrippedSummaryRequest_StrikesOutWords_AndMarksTheFindings()
    {
        var gateway = shared.Gateway;
        var id = await gateway.ChatAsync(Prompts.Summarize, model: "demo-careless", strip: "balanced");
        await using var tab = await OpenAsync(gateway, id);

        await Expect(tab.Page.Locator(".outcome .badge")).ToHaveTextAsync("Unsupported");
        await Expect(tab.Page.Locator(".text mark.unsupported").First).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".feedback li").First).Not.ToBeEmptyAsync();

        await tab.ShowScoresAsync();
        await Expect(tab.HeatMap).ToHaveTextAsync(Prompts.Summarize);
        var removed = VistaAnalyzer.Default.Strip(Prompts.Summarize, StripLevel.Balanced).Removed;
        Assert.NotEmpty(removed);
        await Expect(tab.HeatMap.Locator("del")).ToHaveTextAsync(removed.Select(cut => Prompts.Summarize.Substring(cut.Start, cut.Length)));

        await tab.Button("Open in playground").ClickAsync();
        Assert.Contains(Prompts.Source, await tab.Field("Prompt").InputValueAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task HeatMap_IsOneTabStop_WalkedByTheArrowKeys()
    {
        var gateway = shared.Gateway;
        await using var tab = await OpenAsync(gateway, await gateway.ChatAsync("Glaciers carve valleys.\nRivers deepen canyons."));
        await tab.ShowScoresAsync();
        await tab.Page.Keyboard.PressAsync("Tab");
        await Expect(tab.HeatMap).ToBeFocusedAsync();

        (string Key, string Word)[] steps =
            [("ArrowRight", "Glaciers"), ("ArrowRight", "carve"), ("ArrowDown", "deepen"), ("End", "canyons"), ("ArrowUp", "valleys")];
        foreach (var (key, word) in steps)
        {
            await tab.Page.Keyboard.PressAsync(key);
            await Expect(tab.WordCard.Locator("h2")).ToHaveTextAsync(word);
        }

        await Expect(tab.Page.GetByRole(AriaRole.Status)).ToContainTextAsync("valleys: ");
        await tab.Page.Keyboard.PressAsync("Tab");
        await Expect(tab.Page.Locator(".heat-map:focus-within")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task TextNotKept_SaysSo_AndStillGivesTheVerdict()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:KeepText", "false"));
        await using var tab = await OpenAsync(gateway, await gateway.ChatAsync(Prompts.Summarize, model: "demo-careless"));

        await Expect(tab.Text("Text was not kept")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".outcome .badge")).ToHaveTextAsync("Unsupported");
        await Expect(tab.Text("harbour")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task UnknownId_SaysThatItMayHaveExpired()
    {
        var gateway = shared.Gateway;
        await using var tab = await OpenAsync(gateway, "0123456789abcdef0123456789abcdef");

        await Expect(tab.Text("This one has expired")).ToBeVisibleAsync();
    }

    private static string Fixed(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private Task<Tab> OpenAsync(TestGateway gateway, string id) => chromium.OpenAsAdminAsync(gateway, $"/exchanges/{id}");
}
