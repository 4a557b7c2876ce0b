using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class TokenTests(Chromium chromium, SharedGateway shared)
{
    [Fact]
    public async Task PrintedLink_OpensTheTemplates_AndItsTokenLeavesTheAddressButSurvivesAReload()
    {
        var gateway = shared.Gateway;
        await gateway.ChatAsync("Describe the glacier.");
        await using var tab = await chromium.OpenAsync(gateway, $"token={TestGateway.Token}");

        await Expect(tab.Page.Locator(".template").First).ToBeVisibleAsync();
        Assert.DoesNotContain(TestGateway.Token, await tab.Page.EvaluateAsync<string>("location.href"), StringComparison.Ordinal);

        await tab.Page.ReloadAsync();
        await Expect(tab.Page.Locator(".template").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task ExchangeLinkWithoutAToken_HidesThePrompt_UntilTheRightTokenIsEntered()
    {
        var gateway = shared.Gateway;
        var id = await gateway.ChatAsync("Describe the glacier.");
        await using var tab = await chromium.OpenAsync(gateway, $"/exchanges/{id}");
        await Expect(tab.Text("Prompts are private")).ToBeVisibleAsync();

        await EnterAsync(tab, "wrong ключ");
        await Expect(tab.Text("That token was refused")).ToBeVisibleAsync();
        await Expect(tab.Text("glacier")).ToHaveCountAsync(0);

        await EnterAsync(tab, gateway.InspectorLink);
        await Expect(tab.Page.Locator(".question .text")).ToHaveTextAsync("Describe the glacier.");
    }

    [Fact]
    public async Task LinkWithAnOldToken_SaysThatItWasRefused()
    {
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, "token=from-the-last-start");

        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("makes a new one each time it starts");
    }

    private static async Task EnterAsync(Tab tab, string token)
    {
        await tab.Page.GetByLabel("Admin token").FillAsync(token);
        await tab.Page.Keyboard.PressAsync("Enter");
    }
}
