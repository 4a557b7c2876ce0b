using Microsoft.Playwright;

namespace Vista.Gateway.Tests.Inspector;

/// <summary>The browser, started by the first test that needs it. Tests take turns with one tab: a new one is slow to open.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] s_offline =
        ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu"];

    private IPlaywright? _playwright;
    private IPage? _page;

    /// <summary>Loads the page afresh, with no token but one in <paramref name="fragment"/>.</summary>
    internal async Task<Tab> OpenAsync(TestGateway gateway, string fragment)
    {
        var tab = await BorrowAsync(gateway);

        // Storage belongs to an origin, and the last test may have left the tab at another gateway.
        await tab.GoToAsync("/model");
        await tab.Page.EvaluateAsync("sessionStorage.clear()");
        await tab.Page.GotoAsync("about:blank");
        await tab.GoToAsync(fragment);
        return tab;
    }

    /// <summary>Loads the page afresh by the printed link, and goes on to <paramref name="fragment"/>.</summary>
    internal async Task<Tab> OpenAsAdminAsync(TestGateway gateway, string fragment = "/traffic")
    {
        var tab = await BorrowAsync(gateway);
        await tab.Page.GotoAsync("about:blank");
        await tab.Page.GotoAsync(gateway.InspectorLink);
        await Assertions.Expect(tab.Page).Not.ToHaveURLAsync(gateway.InspectorLink);
        await tab.GoToAsync(fragment);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await (_page?.Context.Browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    private async Task<Tab> BorrowAsync(TestGateway gateway)
    {
        _page ??= await LaunchAsync();
        await _page.Context.SetOfflineAsync(false);
        await _page.UnrouteAllAsync();
        await _page.SetViewportSizeAsync(1100, 700);
        return new Tab(_page, gateway.Address);
    }

    private async Task<IPage> LaunchAsync()
    {
        var path = OutsideProgram.Require("chromium", "chromium-browser", "google-chrome", "chrome");
        _playwright ??= await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = s_offline });
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(60_000);
        Assertions.SetDefaultExpectTimeout(60_000);
        return page;
    }
}
