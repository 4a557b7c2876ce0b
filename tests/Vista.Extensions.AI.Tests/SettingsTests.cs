using Microsoft.Extensions.AI;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Vista.Extensions.AI.Tests;

public sealed class SettingsTests
{
    [Theory]
    [InlineData("Vista:Strip", "safe,balanced"), InlineData("Vista:Strip", "9"), InlineData("Vista:Gaps:Reaction", "report,throw")]
    [InlineData("Vista:Stripping:Keep", "the"), InlineData("Vista:Stripping", "true"), InlineData("Vista:Gaps:MinCoverage", "0,3")]
    public void MisreadValue_ThrowsAndNamesTheSetting(string key, string value)
    {
        using var services = Services(key, value);

        var exception = Assert.Throws<VistaException>(() => new Provider().Pipeline().UseVista().Build(services));

        Assert.Contains(key, exception.Message, StringComparison.Ordinal);
    }

    [Theory, InlineData("Vista:Stripping:DryRunn"), InlineData("Vista:DryRun"), InlineData("Vista:OnReport")]
    public void UnknownKey_WarnsOnceWithoutItsValue(string key)
    {
        using var services = Services(key, "hidden");

        new Provider().Pipeline().UseVista().UseVista().Build(services);

        var warning = Assert.Single(services.GetFakeLogCollector().GetSnapshot());
        Assert.Equal(LogLevel.Warning, warning.Level);
        Assert.StartsWith($"There is no setting {key}.", warning.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("hidden", warning.Message, StringComparison.Ordinal);
    }

    [Theory, InlineData("balanced"), InlineData(" Balanced "), InlineData("2")]
    public async Task ChoiceThatTheBinderReadsRightly_IsTaken(string value)
    {
        await using var services = Services("Vista:Strip", value);

        var response = await new Provider().Pipeline().UseVista().Build(services).AskAsync(false, Texts.Question);

        Assert.Equal(StripLevel.Balanced, response.GetVistaReport()!.Strip);
    }

    private static ServiceProvider Services(string key, string value) => new ServiceCollection()
        .AddFakeLogging()
        .AddSingleton<IConfiguration>(new ConfigurationManager { [key] = value })
        .BuildServiceProvider();
}
