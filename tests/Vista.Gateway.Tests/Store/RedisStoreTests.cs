using System.Diagnostics.Metrics;
using System.Net;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.Metrics.Testing;
using Vista.Gateway.Demo;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

public sealed class RedisStoreTests : IDisposable
{
    private readonly RedisServer _redis = new();

    public void Dispose() => _redis.Dispose();

    [Fact]
    public async Task RedisStopsAndRestartsUnderTraffic_NoCallFailsAndSharingResumes()
    {
        await using var first = await StartGatewayAsync();
        await using var second = await StartGatewayAsync();
        using var drops = WatchDrops(first);
        using var stop = new CancellationTokenSource();
        var traffic = Task.WhenAll(SendUntilAsync(first, stop.Token), SendUntilAsync(second, stop.Token));

        await _redis.StartAsync();
        await WaitUntilSharedAsync(first, second);

        _redis.Stop();
        drops.Clear();
        await drops.WaitForMeasurementsAsync(3, Loopback.Patience);
        await Loopback.UntilAsync("ill health", async () => (await first.Client.GetStringAsync("/vista/health")).Contains("degraded"));
        await first.Admin.GetAsync("/vista/api/exchanges").AssertErrorAsync(HttpStatusCode.ServiceUnavailable, "Redis");
        Assert.Equal("Still here.", (await first.GetExchangeAsync(await first.ChatAsync("Still here."))).Text("preview"));

        await _redis.StartAsync();
        await WaitUntilSharedAsync(first, second);
        await WaitUntilSharedAsync(second, first);
        await stop.CancelAsync();
        Assert.All(await traffic, calls => Assert.True(calls > 0));
    }

    [Fact]
    public async Task Records_AreMaskedBoundedExpiringAndTheSameOnEveryGateway()
    {
        await _redis.StartAsync();
        await using var first = await StartGatewayAsync(("Vista:Store:MaxCount", "3"));
        await using var second = await StartGatewayAsync();
        await WaitUntilSharedAsync(first, second);
        var ids = new List<string>();
        for (var i = 0; i < 4; i++)
        {
            var prompt = $"{DemoSamples.All[^1].Prompt} Write to ottoline@zanzibar.example.";
            ids.Insert(0, await first.ChatAsync(prompt, StandInAnswer.Careless, strip: "safe"));
        }

        await Loopback.UntilAsync("the list", async () => (await second.ListAsync()).Select(x => x.Text("id")).SequenceEqual(ids[..3]));

        Assert.Equal((await first.GetExchangeAsync(ids[0])).GetRawText(), (await second.GetExchangeAsync(ids[0])).GetRawText());
        await using var connection = await _redis.ConnectAsync();
        var (database, keys) = (connection.GetDatabase(), connection.GetServers()[0].Keys(2).ToList());
        Assert.Equal(3 + 2, keys.Count);
        Assert.All(keys, key => Assert.InRange(database.KeyTimeToLive(key)!.Value.TotalMinutes, 50, 60));
        Assert.DoesNotMatch("zanzibar", string.Concat(await database.HashValuesAsync(RedisRecords.KeyOf(ids[0]))));
    }

    [Fact]
    public async Task RedisHangs_TheQueueStaysBoundedAndDropsAreCounted()
    {
        await _redis.StartAsync();
        await using var gateway = await StartGatewayAsync();
        using var drops = WatchDrops(gateway);
        var store = gateway.Host.Services.GetRequiredService<IExchangeStore>();
        await Loopback.UntilAsync("a connection", () => store.IsAvailable);
        var large = (await store.FindAsync(await gateway.ChatAsync("Hello.")))! with { Size = 2 * 1024 * 1024 };

        _redis.Signal("STOP");
        for (var i = 0; i < 100; i++)
        {
            store.Add(large);
        }

        await gateway.ChatAsync("Not held up.");
        Assert.InRange(drops.GetMeasurementSnapshot().Count(drop => "queue-full".Equals(drop.Tags["vista.reason"])), 60, 70);
    }

    [Fact]
    public async Task RecordOfVersion1_IsRead()
    {
        await _redis.StartAsync();
        await using var connection = await _redis.ConnectAsync();
        var record = await File.ReadAllTextAsync(Repository.PathOf("tests/Vista.Gateway.Tests/Store/record-v1.json"));
        await connection.GetDatabase().HashSetAsync("{vista:v1}:exchange:kept", "exchange", record);
        await connection.GetDatabase().HashSetAsync("{vista:v1}:exchange:damaged", "exchange", record[..100]);
        await using var gateway = await StartGatewayAsync();
        await Loopback.UntilAsync("the store", () => gateway.Store.IsAvailable);

        var exchange = await gateway.GetExchangeAsync("kept");

        Assert.Equal("number", exchange.GetProperty("gap").Items("unsupported").Single().Text("reason"));
        Assert.Equal(JsonElement.Parse(record).Items("messages")[0].Text("text"), exchange.Items("messages")[0].Text("text"));
        await gateway.Admin.GetAsync("/vista/api/exchanges/damaged").AssertErrorAsync(HttpStatusCode.NotFound, "No exchange");
    }

    [Fact]
    public async Task RecordOfVersion1_IsListedSearchedAndCounted()
    {
        await _redis.StartAsync();
        await using var connection = await _redis.ConnectAsync();
        var record = await File.ReadAllTextAsync(Repository.PathOf("tests/Vista.Gateway.Tests/Store/record-v1.json"));
        var summary = JsonElement.Parse(record).GetProperty("summary").GetRawText();
        await connection.GetDatabase().HashSetAsync("{vista:v1}:exchange:kept", [new("summary", summary), new("exchange", record)]);
        var entry = $"{summary.Length + record.Length} {{vista:v1}}:exchange:kept";
        await connection.GetDatabase().ListLeftPushAsync("{vista:v1}:order", entry);
        await using var gateway = await StartGatewayAsync();
        await Loopback.UntilAsync("the store", () => gateway.Store.IsAvailable);
        List<ExchangeFacts> facts = [];

        await gateway.Store.ScanAsync(facts.Add);

        Assert.Empty((await gateway.Store.FindAsync("kept"))!.Gap!.Claims);
        Assert.Contains(new Figure(Fact.InputTokens, 18), Assert.Single(facts).Figures);
        Assert.Equal("kept", Assert.Single(await gateway.ListAsync("?q=ferries+80&verdict=unsupported")).Text("id"));
    }

    private static MetricCollector<long> WatchDrops(TestGateway gateway) =>
        new(gateway.Host.Services.GetRequiredService<IMeterFactory>(), "Vista", "vista.store.dropped");

    private static async Task<int> SendUntilAsync(TestGateway gateway, CancellationToken stop)
    {
        var calls = 0;
        for (; !stop.IsCancellationRequested; calls++)
        {
            await gateway.ChatAsync("Keep the traffic flowing.");
            await Task.Delay(20, CancellationToken.None);
        }

        return calls;
    }

    private static Task WaitUntilSharedAsync(TestGateway writer, TestGateway reader) => Loopback.UntilAsync("a shared exchange", async () =>
    {
        var id = await writer.ChatAsync("Can the other gateway see this?");
        return (await reader.GetExchangeAsync(id)).Text("id") == id && (await reader.ListAsync()).Any(item => item.Text("id") == id);
    });

    private Task<TestGateway> StartGatewayAsync(params (string Key, string Value)[] settings) =>
        TestGateway.StartAsync([("Vista:Store:Redis", _redis.Url), ("Logging:LogLevel:Vista.Gateway", "Error"), .. settings]);
}
