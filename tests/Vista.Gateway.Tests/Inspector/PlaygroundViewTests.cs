using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class PlaygroundViewTests(Chromium chromium, SharedGateway shared)
{
    [Fact]
    public async Task WithoutAToken_FollowsTheTyping_TheLevelAndTheAnswer()
    {
        await using var tab = await chromium.OpenAsync(shared.Gateway, "/playground");
        await Expect(tab.Page.Locator(".text mark.unsupported").First).ToContainTextAsync("ten");

        await tab.ShowScoresAsync();
        await tab.Field("Prompt").FillAsync(Prompts.Source);
        await tab.Option("Safe").CheckAsync();
        var stripped = VistaAnalyzer.Default.Strip(Prompts.Source, StripLevel.Safe);
        await Expect(tab.Page.Locator(".savings")).ToContainTextAsync($"from {stripped.TokensBefore} to {stripped.TokensAfter}");
        await Expect(tab.HeatMap).ToHaveTextAsync(Prompts.Source);
        await tab.HeatMap.Locator("del").First.ClickAsync();
        await Expect(tab.WordCard).ToContainTextAsync("Stripped:");

        await tab.Option("Off").CheckAsync();
        await Expect(tab.HeatMap.Locator("del")).ToHaveCountAsync(0);

        await tab.Option("Overview").CheckAsync();
        await tab.Field("Answer").FillAsync("Divers found 41 cracked piles.");
        await Expect(tab.Page.Locator(".text mark.unsupported")).ToContainTextAsync(["41"]);
        await Expect(tab.Page.Locator(".text mark.missing").First).ToBeVisibleAsync();

        await tab.Button("Incident").ClickAsync();
        await Expect(tab.Page.Locator(".text mark.missing")).ToContainTextAsync(["payment gateway"]);

        await tab.Field("Prompt").ClearAsync();
        await Expect(tab.Text("No words yet")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task ProtectedWord_SaysWhyItStayed()
    {
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, "/playground");
        await tab.ShowScoresAsync();

        await tab.Field("Prompt").FillAsync("Explain why critics of the novel still admire \"an ordinary miracle\" as the closing line.");
        await tab.Option("Safe").CheckAsync();
        await Expect(tab.HeatMap).ToContainTextAsync("miracle");
        await Expect(tab.Page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
        await tab.Word("an").ClickAsync();

        await Expect(tab.WordCard).ToContainTextAsync("Kept: it is inside a quotation.");
    }

    [Fact]
    public async Task SlowAnswer_IsAbandonedForANewerOne()
    {
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, "/playground");
        await tab.ShowScoresAsync();
        await tab.Page.RouteAsync("**/api/score", route => IsSlow(route.Request) ? Task.CompletedTask : route.ContinueAsync());
        var abandoned = new TaskCompletionSource<IRequest>();
        tab.Page.RequestFailed += (_, request) => _ = IsSlow(request) && abandoned.TrySetResult(request);

        await tab.Page.RunAndWaitForRequestAsync(() => tab.Field("Prompt").FillAsync("Slow tortoise"), IsSlow);
        await tab.Field("Prompt").FillAsync("Quick hare");

        await Expect(tab.HeatMap).ToHaveTextAsync("Quick hare");
        var request = await abandoned.Task.WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken);
        Assert.Equal("net::ERR_ABORTED", request.Failure);
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task GatewayOutOfReach_OffersToTryAgain()
    {
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, "/playground");
        await tab.ShowScoresAsync();

        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Field("Prompt").FillAsync("Describe the glacier.");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The gateway is not answering");
        await tab.Page.Context.SetOfflineAsync(false);
        await tab.Button("Try again").ClickAsync();

        await Expect(tab.HeatMap).ToHaveTextAsync("Describe the glacier.");
    }

    private static bool IsSlow(IRequest request) =>
        request.Url.EndsWith("/score", StringComparison.Ordinal) && request.PostData!.Contains("Slow", StringComparison.Ordinal);
}
