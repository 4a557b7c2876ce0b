using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

public sealed class MemoryExchangeStoreTests
{
    [Theory]
    [InlineData("MaxCount", "2", 10, 2)]
    [InlineData("MaxCount", "0", 10, 0)]
    [InlineData("MaxBytes", "65536", 7_000, 3)]
    public async Task OverABound_TheOldestGo(string bound, string value, int promptLength, int kept)
    {
        await using var gateway = await TestGateway.StartAsync(($"Vista:Store:{bound}", value));
        var ids = new List<string>();

        while (ids.Count < kept + 1)
        {
            ids.Insert(0, await gateway.ChatAsync("Hello. World.".PadRight(promptLength)));
        }

        Assert.Equal(ids.Take(kept), (await gateway.ListAsync()).Select(exchange => exchange.Text("id")));
        Assert.Equal(ids.Take(Math.Min(kept, 1)), (await gateway.ListAsync("?limit=1")).Select(exchange => exchange.Text("id")));
        await gateway.Admin.GetAsync($"/vista/api/exchanges/{ids[^1]}").AssertErrorAsync(HttpStatusCode.NotFound, "left the store");
    }

    [Fact]
    public async Task ReadsWhileBuffersAreReused_NeverShowAnotherExchangesText()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:MaxCount", "2"));
        var store = gateway.Host.Services.GetRequiredService<IExchangeStore>();
        var template = (await store.FindAsync(await gateway.ChatAsync("Hello.")))!;
        var found = 0;

        await Parallel.ForAsync(0, 5000, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (i, _) =>
        {
            var (id, text) = ($"{i}", $"Prompt number {i}.");
            store.Add(template with { Summary = template.Summary with { Id = id }, Messages = [new(MessageRole.User, text, [], null)] });
            if (await store.FindAsync(id) is { } exchange)
            {
                Interlocked.Increment(ref found);
                Assert.Equal(text, exchange.Messages.Single().Text);
            }
        });

        Assert.True(found > 0);
        Assert.All(await store.ListAsync(2), summary => Assert.Equal($"Prompt number {summary.Id}.", summary.Preview));
    }

    [Fact]
    public async Task PastItsAge_AnExchangeGoes()
    {
        var time = new FakeTimeProvider();
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { IsDemo = true, ConfigureServices = services => services.AddSingleton<TimeProvider>(time) },
            ("Vista:Store:MaxAge", "00:00:10"));
        await gateway.ChatAsync("The older one.");
        time.Advance(TimeSpan.FromSeconds(6));
        var newer = await gateway.ChatAsync("The newer one.");

        time.Advance(TimeSpan.FromSeconds(6));

        Assert.Equal(newer, Assert.Single(await gateway.ListAsync()).Text("id"));
    }
}
