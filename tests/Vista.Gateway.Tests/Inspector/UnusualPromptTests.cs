using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class UnusualPromptTests(Chromium chromium, SharedGateway shared)
{
    private const string Markup =
        "<img src=x onerror=\"document.title='run'\"> <script>document.title='run'</script> </div><iframe src=\"frame\"></iframe> " +
        "<style>main{display:none}</style> &lt;b&gt; ${1+1} \u2069\u202Edesrever";

    [Fact]
    public async Task MarkupAndBidiControls_StayTextInEveryView()
    {
        var shown = Markup.Replace("\u2069\u202E", "‹U+2069›‹U+202E›", StringComparison.Ordinal);
        var gateway = shared.Gateway;
        await gateway.ChatAsync(Markup, model: "<iframe>\u202E");
        await using var tab = await chromium.OpenAsAdminAsync(gateway);

        await Expect(tab.Rows.First).ToContainTextAsync(shown[..60]);
        await AssertInertAsync(tab);

        await tab.Rows.First.ClickAsync();
        await tab.Page.Locator(".messages summary").Last.ClickAsync();
        await Expect(tab.Page.Locator(".messages .text")).ToHaveTextAsync(shown);
        await AssertInertAsync(tab);
        await tab.ShowScoresAsync();
        await Expect(tab.HeatMap).ToHaveTextAsync(shown);
        await AssertInertAsync(tab);

        await tab.Button("Open in playground").ClickAsync();
        await tab.Field("Prompt").FillAsync(Prompts.Source + Markup);
        await tab.Field("Answer").FillAsync(Markup);
        await tab.Option("Overview").CheckAsync();
        await Expect(tab.Page.Locator(".beside .text")).ToContainTextAsync([shown[..30], Prompts.Source + shown]);
        await AssertInertAsync(tab);
    }

    [Fact]
    public async Task FiftyThousandWords_AreAllThere_WithElementsOnlyForThoseInView()
    {
        var text = string.Concat(Enumerable.Repeat("Glaciers carve deep valleys and the rivers widen them slowly. ", 5_000)) + "Finis";
        var gateway = shared.Gateway;
        await using var tab = await chromium.OpenAsAdminAsync(gateway, $"/exchanges/{await gateway.ChatAsync(text)}");
        await tab.ShowScoresAsync();

        Assert.Equal(text, await tab.HeatMap.TextContentAsync());
        await tab.HeatMap.PressAsync("End");
        await Expect(tab.WordCard.Locator("h2")).ToHaveTextAsync("Finis");
        await Expect(tab.HeatMap.Locator(".picked")).ToBeInViewportAsync();

        var middle = tab.HeatMap.Locator("> div").Nth(50);
        await Expect(middle.Locator(".word")).ToHaveCountAsync(0);
        await middle.ScrollIntoViewIfNeededAsync();
        await Expect(middle.Locator(".word").First).ToBeAttachedAsync();
        Assert.InRange(await tab.HeatMap.Locator(".word").CountAsync(), 1, 5_000);
    }

    [Fact]
    public async Task PromptOverTheStoredLength_SaysThatItWasShortened()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:MaxExchangeBytes", "8192"));
        var id = await gateway.ChatAsync(Prompts.Summarize + string.Concat(Enumerable.Repeat(" " + Prompts.Source, 50)));
        await using var tab = await chromium.OpenAsAdminAsync(gateway, $"/exchanges/{id}");

        await Expect(tab.Text("Shortened for storage")).ToBeVisibleAsync();
        await tab.ShowScoresAsync();
        await Expect(tab.HeatMap).ToContainTextAsync("Summarize this report.");
    }

    private static async Task AssertInertAsync(Tab tab)
    {
        await Expect(tab.Page.Locator("main :is(img, script, iframe, style)")).ToHaveCountAsync(0);
        Assert.DoesNotMatch("[\u202A-\u202E\u2066-\u2069]", await tab.Page.Locator("main").InnerTextAsync());
    }
}
