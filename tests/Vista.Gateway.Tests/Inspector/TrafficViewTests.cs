using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class TrafficViewTests(Chromium chromium, SharedGateway shared)
{
    [Fact]
    public async Task Calls_ReplaceTheEmptyState_AndAreTotalledAndFiltered()
    {
        await using var gateway = await TestGateway.StartAsync();
        await using var tab = await chromium.OpenAsAdminAsync(gateway);
        await Expect(tab.Text("Waiting for the first call")).ToBeVisibleAsync();

        await gateway.ChatAsync("Describe the glacier and the valley below the mountain.", strip: "safe");
        await gateway.ChatAsync(Prompts.Summarize, model: "demo-careless");
        await Expect(tab.Rows).ToContainTextAsync(["Unsupported", "glacier"]);
        await Expect(Total(tab, "Requests")).ToHaveTextAsync(["2"]);
        await Expect(Total(tab, "Verdicts")).ToHaveTextAsync(["0", "0", "1"]);
        var saved = await tab.Rows.Last.Locator(".tokens small").InnerTextAsync();
        await Expect(Total(tab, "Tokens saved")).ToHaveTextAsync(saved.Split(' ')[1]);

        await tab.Search.FillAsync("GLACIER valley");
        await Expect(Total(tab, "Requests")).ToHaveTextAsync("1");
        await tab.Option("Problems").CheckAsync();
        await Expect(tab.Text("No exchange matches")).ToBeVisibleAsync();

        await tab.Option("Trimmed").CheckAsync();
        await tab.Rows.ClickAsync();
        await Expect(tab.Page.Locator(".question")).ToContainTextAsync("glacier");
        await tab.Page.GoBackAsync();
        await Expect(tab.Search).ToHaveValueAsync("GLACIER valley");
    }

    [Fact]
    public async Task NewCall_WhileARowHasTheFocus_WaitsAndMovesNothing()
    {
        var gateway = shared.Gateway;
        await gateway.SendSamplesAsync();
        var newest = await gateway.ChatAsync("Describe the valley.");
        await using var tab = await chromium.OpenAsAdminAsync(gateway);
        await Expect(tab.Rows.First).ToHaveAttributeAsync("href", $"#/exchanges/{newest}");
        await tab.Rows.Last.FocusAsync();
        var place = await tab.Rows.Last.BoundingBoxAsync();

        await gateway.ChatAsync("Describe the glacier.");

        await Expect(tab.Button("1 new")).ToBeVisibleAsync();
        await Expect(tab.Rows.Last).ToBeFocusedAsync();
        Assert.Equivalent(place, await tab.Rows.Last.BoundingBoxAsync());
        await tab.Button("1 new").ClickAsync();
        await Expect(tab.Rows.First).ToContainTextAsync("glacier");
    }

    [Fact]
    public async Task Paused_AsksForNothingUntilResumed_NorDoesTheViewThatWasLeft()
    {
        await using var gateway = await TestGateway.StartAsync();
        await using var tab = await chromium.OpenAsAdminAsync(gateway, "/templates");
        await Expect(tab.Text("Waiting for the first call")).ToBeVisibleAsync();
        await tab.GoToAsync("/traffic");
        await Expect(tab.Page).ToHaveTitleAsync("Traffic · Vista");
        await tab.Button("Pause").ClickAsync();
        var id = await gateway.ChatAsync("Describe the glacier.");

        await tab.Page.EvaluateAsync("""
            () => new Promise(done => {
              const real = fetch;
              window.calls = 0;
              fetch = (...all) => (calls++, real(...all));
              setTimeout(done, 3100); // Timers fire in order, so the next poll of either view comes first.
            })
            """);
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("calls"));

        await tab.Button("Resume").ClickAsync();
        await Expect(tab.Rows.First).ToHaveAttributeAsync("href", $"#/exchanges/{id}");
    }

    [Fact]
    public async Task GatewayOutOfReach_SaysSo_KeepsTheRows_AndRecovers()
    {
        var gateway = shared.Gateway;
        await gateway.ChatAsync("Describe the glacier.");
        await using var tab = await chromium.OpenAsAdminAsync(gateway);
        await Expect(tab.Rows.First).ToContainTextAsync("glacier");

        await tab.Page.Context.SetOfflineAsync(true);
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The gateway is not answering");
        await Expect(tab.Rows.First).ToContainTextAsync("glacier");

        await tab.Page.Context.SetOfflineAsync(false);
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    private static ILocator Total(Tab tab, string name) => tab.Page.GetByRole(AriaRole.Region, new() { Name = name }).Locator("strong");
}
