namespace Vista.Gateway.Store;

/// <summary>
/// Keeps exchanges in Redis or in a file. A gateway also remembers its own, and so answers for them before they are written, and while
/// they cannot be.
/// </summary>
internal sealed class LastingExchangeStore(MemoryExchangeStore own, IExchangeRecords records, StoreWriter writer, StoreHealth health)
    : IExchangeStore
{
    public bool IsAvailable => health.IsAvailable;

    public string? Problem => records.IsLocal ? health.Fault : null;

    public void Add(StoredExchange exchange)
    {
        own.Add(exchange);
        writer.Enqueue(exchange, isRevision: false);
    }

    public void Revise(StoredExchange exchange)
    {
        own.Revise(exchange);
        writer.Enqueue(exchange, isRevision: true);
    }

    public async Task<List<ExchangeSummary>> ListAsync(ExchangeQuery query, CancellationToken cancellationToken = default)
    {
        await writer.CatchUpAsync(cancellationToken);
        return await records.ListAsync(query, cancellationToken);
    }

    public async Task<StoredExchange?> FindAsync(string id) => await own.FindAsync(id) ?? await records.FindAsync(id);

    public async Task ScanAsync(Action<ExchangeFacts> visit, CancellationToken cancellationToken = default)
    {
        await writer.CatchUpAsync(cancellationToken);
        await records.ScanAsync(visit, cancellationToken);
    }
}
