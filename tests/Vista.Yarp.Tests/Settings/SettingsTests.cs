using Microsoft.Extensions.DependencyInjection;

namespace Vista.Yarp.Tests.Settings;

public sealed class SettingsTests
{
    private const string Saved = "x-vista-tokens-saved";

    [Theory]
    [InlineData("Vista:Strip=hard", "The setting Vista:Strip must be one of off, safe, balanced, aggressive.")]
    [InlineData("Vista:Strip=safe,balanced", "Vista:Strip must be one of")]
    [InlineData("Vista:Timeout=soon", "Vista:Timeout must be a time such as 00:10:00.")]
    [InlineData("Vista:Timeout=600", "Vista:Timeout must be a time")]
    [InlineData("Vista:Timeout=2.00:00:00", "Timeout is 2.00:00:00, but must be from")]
    [InlineData("Vista:Stripping:Keep=the", "Vista:Stripping:Keep is a section or a list")]
    [InlineData("Vista:Limits:MaxAnalyzedBytes=64MB", "Vista:Limits:MaxAnalyzedBytes must be a whole number.")]
    [InlineData("Vista:Limits:MaxJsonDepth=0", "Limits:MaxJsonDepth is 0, but must be from 8 to 10000.")]
    [InlineData("Vista:TopWords=0", "TopWords is 0")]
    [InlineData("Vista:Routes:llm:Stirp=safe", "Route llm: There is no setting Vista:Routes:llm:Stirp.")]
    [InlineData($"{TestProxy.Route}:Metadata:Vista.Gap=never", "Route llm: The setting Gap must be one of")]
    [InlineData($"{TestProxy.Route}:Metadata:Vista:Strip=safe", "Route llm: write a metadata key with dots")]
    public async Task BadSetting_EndsStartUpWithItsName(string setting, string message)
    {
        var error = await Assert.ThrowsAnyAsync<Exception>(() => TestProxy.StartAsync(setting));

        Assert.Contains(message, error.GetBaseException() is AggregateException all ? all.Message : error.ToString());
    }

    [Theory]
    [InlineData("Vista:Routes:llm:Strip=safe", true)]
    [InlineData("Vista:Routes:other:Strip=safe", false)]
    [InlineData($"{TestProxy.Route}:Metadata:Vista.Strip=safe", true)]
    public async Task RouteSetting_AppliesToThatRoute(string setting, bool strips)
    {
        await using var proxy = await TestProxy.StartAsync(setting);

        Assert.Equal(strips, (await proxy.ChatAsync()).Header(Saved) is not null);
        Assert.Null((await proxy.ChatAsync(Samples.Question, "x-vista-strip: off")).Header(Saved));
    }

    [Fact]
    public async Task Reload_Applies_AndABadOneKeepsTheLastGoodSettings()
    {
        await using var proxy = await TestProxy.StartAsync();
        var before = proxy.Services.GetRequiredService<VistaAnalyzer>();
        Assert.Null((await proxy.ChatAsync()).Header(Saved));

        proxy.Reload("Vista:Strip", "safe");
        Assert.NotNull((await proxy.ChatAsync()).Header(Saved));
        Assert.NotSame(before, proxy.Services.GetRequiredService<VistaAnalyzer>());

        proxy.Reload("Vista:Strip", "hard");
        Assert.NotNull((await proxy.ChatAsync()).Header(Saved));
        Assert.Contains("Vista keeps its last good settings. The setting Vista:Strip must be", proxy.Logs);
    }

    [Fact]
    public async Task Code_WinsOverTheSection()
    {
        await using var proxy = await TestProxy.StartAsync(
            builder => builder.AddVista(options => options.TopWords = 1), "Vista:TopWords=5");

        Assert.DoesNotContain(",", (await proxy.ChatAsync()).Header("x-vista-relevance")!);
    }

    [Fact]
    public void Defaults_OutlastTheClientsAndAcceptWhatProvidersDo()
    {
        var options = new VistaProxyOptions();

        Assert.Equal(600, options.Timeout.TotalSeconds);
        Assert.Equal((64 << 20, 512 << 20), (options.Limits.MaxAnalyzedBytes, options.Limits.MaxRequestBytes));
    }
}
