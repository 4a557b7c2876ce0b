namespace Vista.Gateway.Store;

/// <summary>Shares exchanges through Redis. A gateway also remembers its own, and so answers for them while Redis is down.</summary>
internal sealed class RedisExchangeStore(MemoryExchangeStore own, RedisRecords records, RedisWriter writer, RedisHealth health)
    : IExchangeStore
{
    public bool IsAvailable => health.IsAvailable;

    public void Add(StoredExchange exchange)
    {
        own.Add(exchange);
        writer.Enqueue(exchange);
    }

    public async ValueTask<IReadOnlyList<ExchangeSummary>> ListAsync(int limit) => await records.ListAsync(limit);

    public async ValueTask<StoredExchange?> FindAsync(string id) => await own.FindAsync(id) ?? await records.FindAsync(id);
}
