using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Vista.Gateway.Tests.Inspector;

/// <summary>One test's turn with the page. Its end fails the test after a script error, a CSP violation or an outside request.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();
    private readonly Uri _home;

    public Tab(IPage page, Uri gateway)
    {
        Page = page;
        _home = new Uri(gateway, "/vista/");
        page.PageError += OnPageError;
        page.Console += OnConsole;
    }

    public IPage Page { get; }

    public ILocator Rows => Page.Locator(".exchanges a");

    public ILocator HeatMap => Page.Locator(".heat-map").Last;

    public ILocator WordCard => Page.GetByRole(AriaRole.Region, new() { Name = "Word", Exact = true });

    public ILocator Search => Page.GetByRole(AriaRole.Searchbox);

    public async Task ShowScoresAsync()
    {
        await Option("Word scores").CheckAsync();

        // A word that scrolled under the resting pointer would be previewed.
        await Page.Mouse.MoveAsync(0, 0);
    }

    public Task GoToAsync(string fragment) => Page.GotoAsync($"{_home}#{fragment}");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    public ILocator Field(string label) => Page.GetByRole(AriaRole.Textbox, new() { Name = label, Exact = true });

    public ILocator Option(string name) => Page.GetByRole(AriaRole.Radio, new() { Name = name });

    public ILocator Word(string text) => HeatMap.GetByText(text, new() { Exact = true }).First;

    public ILocator Text(string text) => Page.GetByText(text);

    public async ValueTask DisposeAsync()
    {
        var fetched = await Page.EvaluateAsync<string[]>("""
            () => {
              const addresses = performance.getEntriesByType('resource').map(entry => entry.name);
              performance.clearResourceTimings();
              return addresses;
            }
            """);
        Page.PageError -= OnPageError;
        Page.Console -= OnConsole;
        Assert.Empty(_faults);
        Assert.All(fetched, address => Assert.StartsWith(_home.AbsoluteUri, address, StringComparison.Ordinal));
    }

    private void OnPageError(object? sender, string error) => _faults.Enqueue(error);

    private void OnConsole(object? sender, IConsoleMessage message)
    {
        if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
        {
            _faults.Enqueue(message.Text);
        }
    }
}
