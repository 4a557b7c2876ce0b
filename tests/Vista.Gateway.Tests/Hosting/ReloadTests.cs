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
}
