using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class FindingTests(Chromium chromium, RetrievalGateway retrieval)
{
    [Fact]
    public async Task Filters_StayInTheAddress_AndDecideTheExport_WhoseAddressHasNoToken()
    {
        await using var tab = await chromium.OpenAsAdminAsync(retrieval.Gateway);
        await tab.Search.FillAsync("tandems");
        await Expect(tab.Rows).ToHaveCountAsync(RetrievalGateway.Questions);
        await tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "User" }).FillAsync("ingrid");
        await Expect(tab.Rows).ToHaveCountAsync(1);

        await tab.Page.ReloadAsync();
        await Expect(tab.Rows).ToHaveAttributeAsync("href", $"#/exchanges/{retrieval.HalfInvented}");

        var asked = tab.Page.WaitForRequestAsync("**/export?*");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button("Export CSV").ClickAsync());
        var lines = await File.ReadAllLinesAsync(await download.PathAsync(), TestContext.Current.CancellationToken);
        Assert.Equal("vista-exchanges.csv", download.SuggestedFilename);
        Assert.Contains(lines, line => line.Contains(retrieval.HalfInvented, StringComparison.Ordinal));
        Assert.DoesNotContain(lines, line => line.Contains("olaf", StringComparison.Ordinal));
        Assert.DoesNotContain(TestGateway.Token, (await asked).Url, StringComparison.Ordinal);

        await tab.Button("Clear").ClickAsync();
        await Expect(tab.Rows.First).ToContainTextAsync("valley");
    }

    [Fact]
    public async Task MoreThanAPage_IsReachedByOlder_AndLeftByNewer()
    {
        await using var gateway = await TestGateway.StartAsync();
        await gateway.ChatAsync("Describe the glacier.");
        await Parallel.ForAsync(0, 200, async (_, _) => await gateway.ChatAsync("Describe the valley."));
        await using var tab = await chromium.OpenAsAdminAsync(gateway);

        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Older" }).Last.ClickAsync();
        await Expect(tab.Rows).ToHaveCountAsync(1);
        await Expect(tab.Rows).ToContainTextAsync("glacier");

        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Newer" }).First.ClickAsync();
        await Expect(tab.Rows).ToHaveCountAsync(200);
    }
}
