using static Microsoft.Playwright.Assertions;

namespace Vista.Gateway.Tests.Inspector;

[Collection<SharedChromium>]
public sealed class ModelViewTests(Chromium chromium, SharedGateway shared)
{
    [Fact]
    public async Task BuiltInModel_NamesTheVectors_AndPlotsFourShapes()
    {
        await using var tab = await chromium.OpenAsAdminAsync(shared.Gateway, "/model");

        await Expect(tab.Page.Locator(".facts")).ToContainTextAsync(VistaAnalyzer.Default.Vectors.Fingerprint);
        await Expect(tab.Page.Locator("figure h3")).ToHaveTextAsync(["Angular", "Magnitude", "Dimensional", "Position"]);
        var widths = await tab.Page.Locator(".curve").EvaluateAllAsync<double[]>("curves => curves.map(curve => curve.getBBox().width)");
        Assert.Equal([1, 1, 1, 1], widths.Select(width => Math.Round(width, 3)));
    }
}
