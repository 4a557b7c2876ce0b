using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class TemplatesViewTests(Chromium chromium, RetrievalGateway retrieval)
{
    [Fact]
    public async Task Template_ShowsItsTotalsAndAdvice_AndLeadsToItsCalls()
    {
        await using var tab = await chromium.OpenAsAdminAsync(retrieval.Gateway, "/templates");
        var template = tab.Page.Locator(".template").First;

        await Expect(template.Locator("h2")).ToContainTextAsync("Answer the question from the <b>passages</b>");
        await Expect(template.Locator("dd")).ToContainTextAsync(["40", "40,000 in", "$", "p95", "1 of 40"]);
        await Expect(template.Locator(".anatomy li")).ToContainTextAsync(["Passages", "Question", "From the cache 10,000 25%"]);
        await Expect(template.Locator(".passage-use li")).ToContainTextAsync(["#1 0%", "#2 100%"]);
        await Expect(template.Locator(".advice")).ToContainTextAsync("assages");

        await template.GetByRole(AriaRole.Link, new() { Name = "1 of 40" }).ClickAsync();
        await Expect(tab.Rows).ToHaveCountAsync(1);
        await Expect(tab.Rows).ToHaveAttributeAsync("href", $"#/exchanges/{retrieval.HalfInvented}");
        await tab.Page.GoBackAsync();
        await template.Locator("h2 a").ClickAsync();
        await Expect(tab.Rows).ToHaveCountAsync(RetrievalGateway.Questions);
    }
}
