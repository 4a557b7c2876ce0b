using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Vista.Gateway.Tests.Inspector;

/// <summary>The inspector in a browser tab. Closing it fails the test after a script error, a CSP violation or an outside request.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();
    private readonly Uri _home;

    public Tab(IPage page, Uri gateway)
    {
        Page = page;
        _home = new Uri(gateway, "/vista/");
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => FaultIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => FaultIf(!_home.IsBaseOf(new Uri(request.Url)), $"Asked for {request.Url}");
    }

    public IPage Page { get; }

    public ILocator Rows => Page.Locator(".exchanges a");

    public ILocator HeatMap => Page.Locator(".heat-map").Last;

    public ILocator WordCard => Page.GetByRole(AriaRole.Region, new() { Name = "Word", Exact = true });

    public Task GoToAsync(string fragment) => Page.GotoAsync($"{_home}#{fragment}");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    public ILocator Field(string label) => Page.GetByRole(AriaRole.Textbox, new() { Name = label, Exact = true });

    public ILocator Option(string name) => Page.GetByRole(AriaRole.Radio, new() { Name = name });

    public ILocator Word(string text) => HeatMap.GetByText(text, new() { Exact = true }).First;

    public ILocator Text(string text) => Page.GetByText(text);

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(_faults);
    }

    private void FaultIf(bool condition, string fault)
    {
        if (condition)
        {
            _faults.Enqueue(fault);
        }
    }
}
