using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

public sealed class MemoryExchangeStoreTests
{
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
            var summary = template.Summary with { Id = id, Preview = null };
            store.Add(template with { Summary = summary, Messages = [new(MessageRole.User, text, [], null)] });
            if (await store.FindAsync(id) is { } exchange)
            {
                Interlocked.Increment(ref found);
                Assert.Equal(text, exchange.Messages.Single().Text);
            }
        });

        Assert.True(found > 0);
        Assert.All(await store.ListAsync(new(2)), summary => Assert.Equal($"Prompt number {summary.Id}.", summary.Preview));
    }
}
