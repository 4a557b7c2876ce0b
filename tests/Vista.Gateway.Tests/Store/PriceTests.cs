using Vista.Exchanges;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

public sealed class PriceTests
{
    private static readonly Dictionary<string, Price> Prices = new()
    {
        ["big"] = new() { Input = 2, CachedInput = 0.5, CacheWrite = 3, Output = 10 },
        ["big-2024-05-13"] = new() { Input = 4, Output = 0 },
        ["local"] = new() { Model = "llama:8b", Input = 1, Output = 0 },
    };

    [Theory]
    [InlineData("big", null, 2.5)]
    [InlineData("vendor/BIG-20250101", null, 2.5)]
    [InlineData("my-deployment", "big-2025-01-01", 2.5)]
    [InlineData("big", "big-2024-05-13", 4.0)]
    [InlineData("llama:8b", null, 1.0)]
    [InlineData("big-mini", "big-mini-2025-01-01", null)]
    public void Cost_FollowsTheBilledModelAndItsCache(string requested, string? answered, double? cost)
    {
        var answer = new ExchangeAnswer
        {
            Model = answered,
            InputTokens = 1_000_000,
            CacheReadTokens = 400_000,
            CacheWriteTokens = 100_000,
            OutputTokens = 100_000,
        };

        Assert.Equal(cost, Price.CostOf(Prices, requested, answer));
    }

    [Theory]
    [InlineData("Input", "1", "Prices:big:Output is missing")]
    [InlineData("Input", "-1", "Prices:big:Input is -1")]
    [InlineData("Inptu", "1", "no setting Vista:Prices:big:Inptu")]
    public async Task BadPrice_IsNamed(string key, string value, string cause)
    {
        var error = await Assert.ThrowsAsync<VistaException>(() => TestGateway.StartAsync(($"Vista:Prices:big:{key}", value)));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }
}
