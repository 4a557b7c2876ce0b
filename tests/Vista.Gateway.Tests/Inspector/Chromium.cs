using Microsoft.Playwright;
using Vista.Testing;

namespace Vista.Gateway.Tests.Inspector;

/// <summary>The one browser that the inspector's tests share, started by the first that needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] s_offline =
        ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu"];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>Opens a tab with storage of its own.</summary>
    internal async Task<Tab> OpenAsync(TestGateway gateway, string fragment, int width = 1280)
    {
        var path = OutsideProgram.Require("chromium", "chromium-browser", "google-chrome", "chrome");
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = s_offline });
        Assertions.SetDefaultExpectTimeout(30_000);

        var tab = new Tab(await _browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 800 } }), gateway.Address);
        await tab.GoToAsync(fragment);
        return tab;
    }

    /// <summary>Opens the link that <c>serve</c> prints, and then goes to <paramref name="fragment"/>.</summary>
    internal async Task<Tab> OpenAsAdminAsync(TestGateway gateway, string fragment = "/traffic", int width = 1280)
    {
        var tab = await OpenAsync(gateway, $"token={Uri.EscapeDataString(TestGateway.Token)}", width);
        await tab.GoToAsync(fragment);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}
