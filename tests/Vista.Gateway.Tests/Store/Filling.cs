using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

/// <summary>Fills a store without making calls.</summary>
internal static class Filling
{
    public static StoredMessage User(string text) => new(MessageRole.User, text, [], null);

    public static StoredExchange Exchange(string prompt, Func<ExchangeSummary, ExchangeSummary>? change = null, string? answer = null)
    {
        var summary = new ExchangeSummary { Id = $"{Guid.NewGuid():N}", Skipped = [], TopWords = [] };
        summary = change?.Invoke(summary) ?? summary;
        return new() { Summary = summary, TextKept = true, Warnings = [], Messages = [User(prompt)], Answer = answer };
    }

    public static Task AddAsync(this TestGateway gateway, params StoredExchange[] exchanges)
    {
        Array.ForEach(exchanges, gateway.Store.Add);
        return gateway.WaitUntilListedAsync(exchanges[^1].Summary.Id);
    }

    /// <summary>Waits until this exchange is the latest that has been written, or with null until there is none.</summary>
    public static Task WaitUntilListedAsync(this TestGateway gateway, string? id) =>
        Loopback.UntilAsync("the write", async () => (await gateway.Store.ListAsync(new(1))).SingleOrDefault()?.Id == id);
}
