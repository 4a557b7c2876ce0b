using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Hosting;

public sealed class ReloadTests
{
    [Fact]
    public async Task ChangedFile_TakesEffectUnlessItIsBad()
    {
        using var folder = new ScratchFolder();
        await using var first = await FakeServer.StartAsync("first");
        await using var second = await FakeServer.StartAsync("second");
        var path = folder["vista.json"];
        await File.WriteAllTextAsync(path, $$$"""{"Vista":{"Upstream":"{{{first.Address}}}"}}""");
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { ConfigPath = path, ConfigureServices = services => services.AddFakeLogging() });
        var logs = gateway.Host.Services.GetFakeLogCollector();

        await WriteAndWaitAsync("""{"Vista":{""", "not valid JSON");
        await WriteAndWaitAsync($$$"""{"Vista":{"Upstream":"{{{second.Address}}}","Stirp":"safe"}}""", "no setting Vista:Stirp");
        Assert.Equal("first", await gateway.Client.GetStringAsync("/who"));

        await WriteAndWaitAsync(
            $$"""
            {
              // Comments are allowed.
              "Vista": { "Strip": "safe", "Store": { "KeepText": false } },
              "ReverseProxy": {
                "Routes": { "all": { "ClusterId": "next", "Match": { "Path": "{**rest}" } } },
                "Clusters": { "next": { "Destinations": { "only": { "Address": "{{second.Address}}" } } } }
              }
            }
            """,
            "Reloaded");
        await Loopback.UntilAsync("the new route", async () => await gateway.Client.GetStringAsync("/who") == "second");
        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync("Name a river."));
        Assert.Equal(("safe", false), (exchange.Text("strip"), exchange.GetProperty("textKept").GetBoolean()));

        async Task WriteAndWaitAsync(string content, string logged)
        {
            await File.WriteAllTextAsync(path, content);
            await Loopback.UntilAsync(logged, () => logs.GetSnapshot().Any(log => log.Message.Contains(logged, StringComparison.Ordinal)));
        }
    }

    [Theory]
    [InlineData("ReverseProxy:Routes:all:Match:Path", "{**rest", "Invalid path")]
    [InlineData("ReverseProxy:Routes:all:Order", "first", "first")]
    [InlineData("ReverseProxy:Routes:all:Transforms:0:PathRemovPrefix", "/a", "Unknown transform")]
    [InlineData("ReverseProxy:Routes:all:CorsPolicy", "disable", "no policy for ReverseProxy:Routes:all:CorsPolicy")]
    [InlineData("ReverseProxy:Clusters:only:LoadBalancingPolicy", "Fair", "Fair")]
    [InlineData("Vista:Routes:all:Limits:MaxJsonDepth", "1", "MaxJsonDepth")]
    public async Task FileThatOnlyTheProxyWouldRefuse_ChangesNothing(string key, string value, string cause)
    {
        using var folder = new ScratchFolder();
        await using var provider = await FakeServer.StartAsync("routed");
        var path = folder["vista.json"];
        var settings = new Dictionary<string, string>
        {
            ["ReverseProxy:Routes:all:ClusterId"] = "only",
            ["ReverseProxy:Routes:all:Match:Path"] = "{**rest}",
            ["ReverseProxy:Clusters:only:Destinations:one:Address"] = provider.Address,
        };
        await File.WriteAllTextAsync(path, JsonSerializer.Serialize(settings));
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { ConfigPath = path, ConfigureServices = services => services.AddFakeLogging() });
        var logs = gateway.Host.Services.GetFakeLogCollector();

        (settings[key], settings["Vista:Store:MaxCount"]) = (value, "0");
        await File.WriteAllTextAsync(path, JsonSerializer.Serialize(settings));

        await Loopback.UntilAsync(cause, () => logs.GetSnapshot().Any(log => Regex.IsMatch(log.Message, $"^Keeping the last.*{cause}")));
        Assert.Null(gateway.Host.Settings["Vista:Store:MaxCount"]);
        Assert.Equal("routed", await gateway.Client.GetStringAsync("/who"));
    }
}
