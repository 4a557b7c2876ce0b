using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class EvidenceTests(Chromium chromium, RetrievalGateway retrieval)
{
    [Fact]
    public async Task RetrievalCall_ShowsTheQuestion_TheCost_AndWhatBecameOfEachPassage()
    {
        await using var tab = await OpenAsync(retrieval.HalfInvented);

        await Expect(tab.Page.Locator("main .card").First).ToContainTextAsync(RetrievalGateway.Question);
        await Expect(tab.Page.Locator(".facts dd")).ToContainTextAsync(["1,000 tokens", "50 tokens", "25%", "$0.0025"]);
        await Expect(tab.Page.Locator(".passages summary")).ToContainTextAsync(["Unused", "Used", "Unused"]);
        await Expect(tab.Page.Locator(".passages .text")).ToHaveCountAsync(0);

        var cut = tab.Page.Locator(".passages details", new() { Has = tab.Page.GetByText("Cut", new() { Exact = true }) }).Last;
        await cut.Locator("summary").ClickAsync();
        await Expect(cut.Locator("del").First).ToContainTextAsync("kennels");
    }

    [Theory]
    [InlineData("hover")]
    [InlineData("tap")]
    [InlineData("keyboard")]
    public async Task Claim_LeadsToItsEvidence(string means)
    {
        await using var tab = await OpenAsync(retrieval.HalfInvented);
        var (backed, invented) = (tab.Page.Locator(".claim").First, tab.Page.Locator(".claim").Last);
        await Expect(invented).ToHaveAttributeAsync("aria-current", "true");

        await (means switch { "hover" => backed.HoverAsync(), "tap" => backed.DispatchEventAsync("click"), _ => backed.FocusAsync() });

        await Expect(tab.Page.Locator(".evidence-panel")).ToContainTextAsync("decided by Vista");
        await Expect(tab.Page.Locator(".evidence-panel bdi").First).ToContainTextAsync(RetrievalGateway.Evidence);
        await (means == "keyboard" ? tab.Page.Keyboard.PressAsync("Enter") : tab.Button("Show in passage 2").ClickAsync());
        await Expect(tab.Page.Locator(".passages .current")).ToContainTextAsync(RetrievalGateway.Evidence);
        await Expect(tab.Page.Locator(".passages .current")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task AgentTurn_NamesItsToolCallsAndDefinitions()
    {
        await using var tab = await OpenAsync(retrieval.AgentTurn);

        await Expect(tab.Page.Locator(".tool-calls li")).ToHaveTextAsync("Calls cancel_booking16 chars");
        await Expect(tab.Page.Locator(".messages summary")).ToContainTextAsync(["System", "User", "calls find_booking", "Skarvik"]);
        await Expect(tab.Page.Locator(".tools li", new() { HasText = "not called" })).ToContainTextAsync("change_seat");
        await Expect(tab.Page.Locator(".anatomy li")).ToContainTextAsync(["Tool definitions", "System prompt", "Tool results"]);
    }

    [Fact]
    public async Task MissingAnswer_IsExplained_ByTheProvidersErrorOrByTheSetting()
    {
        await using var tab = await OpenAsync(retrieval.Refused);
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync(RetrievalGateway.Refusal);

        await tab.GoToAsync($"/exchanges/{retrieval.Unchecked}");
        await Expect(tab.Text("Vista:Store:KeepAnswers")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task InThePlayground_TheSliderDecidesWhatIsCut()
    {
        await using var tab = await OpenAsync(retrieval.HalfInvented);
        await tab.Button("Open in playground").ClickAsync();
        await Expect(tab.Field("Prompt")).ToHaveValueAsync(RetrievalGateway.Prompt);

        await tab.Page.GetByRole(AriaRole.Slider).FillAsync("0.3");
        var expected = VistaAnalyzer.Default.Compress(RetrievalGateway.Prompt, null, 0.3);
        await Expect(tab.Page.Locator(".saving")).ToContainTextAsync($"{expected.TokensBefore - expected.TokensAfter} tokens saved");
        await Expect(tab.Page.Locator(".saving")).ToContainTextAsync("Evidence kept");
        await Expect(tab.Page.Locator(".claim.doubtful")).ToContainTextAsync(RetrievalGateway.Invention);

        await tab.Page.GetByRole(AriaRole.Slider).PressAsync("End");
        await Expect(tab.Text("Compression is off")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".passages .badge.gaps")).ToHaveCountAsync(0);
    }

    private Task<Tab> OpenAsync(string id) => chromium.OpenAsAdminAsync(retrieval.Gateway, $"/exchanges/{id}");
}
